// `@keystead/sdk/client` in Node, against the stack. Replies are lost on purpose after the server has acted.
import assert from "node:assert/strict";
import { it } from "node:test";
import { BrowserProvider, Wallet } from "ethers";
import { createWalletClient, custom, erc20Abi, parseEther, publicActions, verifyMessage, type Address, type Hex } from "viem";
import { foundry } from "viem/chains";
import { createClient, MemoryStore } from "../../../../sdk/src/client.ts";
import { chain, giveEther, giveTokens, info, newAddress, newEmail, token, tokensOf, url } from "./stack.ts";
import { fromMail, newUser } from "./user.ts";

const options = { url, projectId: "dev", accessKey: "dev-access-key", network: "local" };
const realFetch = globalThis.fetch;
const losing = new Map<string, (() => void) | undefined>();
globalThis.fetch = async (input, init) => {
  const response = await realFetch(input, init);
  const method = response.url.split("/").at(-1) ?? "";
  losing.get(method)?.();
  if (losing.delete(method)) throw new TypeError("The reply was lost");
  return response;
};
const loseNextReplyOf = (...methods: string[]) => methods.forEach((method) => losing.set(method, undefined));

it("signs in, makes one wallet and pays once, through lost replies and reloads", async () => {
  const store = new MemoryStore();
  const reloaded = () => createClient({ ...options, store });
  const [email, payee] = [newEmail(), newAddress()];
  await reloaded().startEmailAuth({ email });
  loseNextReplyOf("CompleteAuth", "CreateWallet");
  const { walletAddress } = await reloaded().completeEmailAuth({ code: await fromMail(email, /^(\d{6})/) });
  assert.deepEqual((await reloaded().listWallets()).map(({ address }) => address), [walletAddress]);
  await giveTokens(walletAddress as Address, 100n);
  const payment = { contractAddress: token, method: "transfer(address,uint256)", args: [payee, 1] };

  loseNextReplyOf("PrepareEthereumContractCall", "Execute", "TransactionStatus");
  await reloaded().callContract(payment);
  assert.equal(await tokensOf(payee), 1n);

  const leaving = new AbortController();
  losing.set("Execute", () => leaving.abort());
  await assert.rejects(reloaded().callContract({ ...payment, signal: leaving.signal }), { reason: "OUTCOME_UNKNOWN" });
  const [pending, ...others] = await reloaded().pendingTransactions();
  assert.ok(pending && others.length === 0);
  await reloaded().execute(pending);
  assert.deepEqual([await tokensOf(payee), await reloaded().pendingTransactions()], [2n, []]);

  const keyed = { ...payment, idempotencyKey: "order-1" };
  assert.equal((await reloaded().callContract(keyed)).txnId, (await reloaded().callContract(keyed)).txnId);
  assert.equal(await tokensOf(payee), 3n);
  assert.deepEqual([...losing.keys()], []);
  await assert.rejects(createClient(options).listWallets(), { reason: "AUTH_REQUIRED" });
});

it("has a provider that viem and ethers use unchanged", async () => {
  const { client, wallet } = await newUser();
  const [account, payee] = [wallet.address as Address, newAddress()];
  await giveTokens(account, 10n);
  await giveEther(account, parseEther("1"));
  const viem = createWalletClient({ account, chain: foundry, transport: custom(client.ethereum), pollingInterval: 50 }).extend(publicActions);

  const pay = (amount: bigint) => ({ to: token, abi: erc20Abi, functionName: "transfer", args: [payee, amount] }) as const;
  const { status, atomic } = await viem.waitForCallsStatus(await viem.sendCalls({ calls: [pay(1n), pay(2n)], forceAtomic: true }));
  assert.deepEqual([status, atomic, await tokensOf(payee)], ["success", true, 3n]);
  await assert.rejects(viem.sendCalls({ calls: [pay(1n), pay(20n)] }));
  await assert.rejects(viem.simulateContract({ ...pay(20n), address: token }), /0xe450d38c/);
  await assert.rejects(viem.sendCalls({ calls: [pay(1n)], capabilities: { paymasterService: { url } } }), /paymasterService/);
  await assert.rejects(viem.sendTransaction({ to: payee, nonce: 0 }), /nonce is not supported/);
  assert.equal(await tokensOf(payee), 3n);

  const hash = await viem.deployContract({ abi: [], bytecode: "0x69602a60005260206000f3600052600a6016f3" });
  const { contractAddress } = await viem.waitForTransactionReceipt({ hash });
  assert.equal(Number((await viem.call({ to: contractAddress })).data), 42);

  const signer = await new BrowserProvider(client.ethereum).getSigner();
  await (await signer.sendTransaction({ to: payee, value: 5n })).wait();
  assert.equal(await chain.getBalance({ address: payee }), 5n);
  assert.ok(await verifyMessage({ address: account, message: "hello", signature: (await signer.signMessage("hello")) as Hex }));
  const stranger = Wallet.createRandom();
  const recover = (signature: string) => client.ethereum.request({ method: "personal_ecRecover", params: ["héllo", signature] });
  assert.equal(await recover(await stranger.signMessage("héllo")), stranger.address.toLowerCase());
  await assert.rejects(recover(`0x${"0".repeat(128)}1b`), { code: -32602 });
  const typed = { domain: { chainId: info.evm.chainId }, types: { Note: [{ name: "text", type: "string" }] }, primaryType: "Note", message: { text: "hi" } } as const;
  assert.equal(await signer.signTypedData(typed.domain, { Note: [...typed.types.Note] }, typed.message), await viem.signTypedData(typed));

  const heard: string[][] = [];
  client.ethereum.on("accountsChanged", (accounts) => heard.push(accounts));
  await viem.request({ method: "wallet_revokePermissions", params: [{ eth_accounts: {} }] });
  assert.deepEqual([heard, await viem.getAddresses(), client.auth.current], [[[]], [], { status: "signedOut" }]);
});
