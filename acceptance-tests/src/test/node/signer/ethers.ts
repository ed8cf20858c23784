// ethers as a backend would use it. It pays PAYEE 7 wei in all, and prints the address of the contract that it deploys.
import assert from "node:assert/strict";
import { Contract, ContractFactory, FetchRequest, isError, JsonRpcProvider, verifyMessage, verifyTypedData } from "ethers";

function setting(name: string): string {
  const value = process.env[name];
  assert.ok(value, name);
  return value;
}

const request = new FetchRequest(setting("RPC_URL"));
request.setCredentials(setting("PROJECT"), setting("SERVER_KEY"));
// The local stack has no TLS.
request.allowInsecureAuthentication = true;
const provider = new JsonRpcProvider(request, undefined, { pollingInterval: 100, cacheTimeout: -1 });
const signer = await provider.getSigner(setting("WALLET"));
const to = setting("PAYEE");

assert.equal(verifyMessage("hello", await signer.signMessage("hello")), signer.address);

const domain = { name: "Example", chainId: 31337 };
const types = { Note: [{ name: "text", type: "string" }] };
const note = { text: "hello" };
assert.equal(verifyTypedData(domain, types, note, await signer.signTypedData(domain, types, note)), signer.address);

const sent = await Promise.all([1, 2].map((value) => signer.sendTransaction({ to, value })));
for (const transaction of sent) assert.equal((await transaction.wait())?.status, 1);

const broadcast = await provider.broadcastTransaction(await signer.signTransaction({ to, value: 4 }));
assert.equal((await broadcast.wait())?.from, signer.address);

const abi = ["function transfer(address, uint256)", "error ERC20InsufficientBalance(address, uint256, uint256)"];
const token = new Contract(setting("TOKEN"), abi, signer);
await assert.rejects(
  token.getFunction("transfer").send(to, 1),
  (error) => isError(error, "CALL_EXCEPTION") && token.interface.parseError(error.data ?? "0x")?.args[2] === 1n,
);

const contract = await new ContractFactory([], setting("INIT_CODE"), signer).deploy();
await contract.waitForDeployment();
console.log(`Deployed ${await contract.getAddress()}`);
provider.destroy();
