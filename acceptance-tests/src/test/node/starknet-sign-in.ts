// Accounts on starknet-devnet sign in through starknet.js.
import assert from "node:assert/strict";
import { it } from "node:test";
import { Account, ec, hash, RpcProvider, stark, type TypedData } from "starknet";
import { info, url } from "./stack.ts";

const ARGENT_0_4 = "0x036078334509b514626504edc9fb252328d1a240e4e948bef8d0c08dff45927f";

assert.ok(info.starknet);
const nodeUrl = info.starknet.rpcUrl;
const provider = new RpcProvider({ nodeUrl });

async function post<T>(address: string, body: unknown) {
  const headers = { "Content-Type": "application/json", "X-Access-Key": "dev-access-key" };
  return (await (await fetch(address, { method: "POST", headers, body: JSON.stringify(body) })).json()) as T;
}

const devnet = async <T>(method: string, params: object) =>
  (await post<{ result: T }>(nodeUrl, { jsonrpc: "2.0", id: 1, method, params })).result;

async function proofOf(address: string, signer: string) {
  const request = { template: "Login", account: address };
  const { typedData } = await post<{ typedData: TypedData }>(`${url}/v1/starknet/challenge`, request);
  const signature = await new Account({ provider, address, signer }).signMessage(typedData);
  return { ...request, typedData, signature: stark.signatureToHexArray(signature) };
}

async function outcome(proof: unknown) {
  const reply = await post<{ token?: string; reason?: string }>(`${url}/v1/starknet/login`, proof);
  return reply.token ? "token" : reply.reason;
}

it("signs an OpenZeppelin account in once, and refuses another's key", async () => {
  const [funded] = await devnet<{ address: string; private_key: string }[]>("devnet_getPredeployedAccounts", {});
  assert.ok(funded);
  const proof = await proofOf(funded.address, funded.private_key);

  assert.equal(await outcome(proof), "token");
  assert.equal(await outcome(proof), "NONCE_REJECTED");
  assert.equal(await outcome(await proofOf(funded.address, "0x1234")), "AUTH_FAILED");
});

it("tells an undeployed Argent account from a bad signature, and signs it in once it is deployed", async () => {
  const signer = stark.randomAddress();
  const publicKey = ec.starkCurve.getStarkKey(signer);
  // A Starknet signer as the owner, and no guardian.
  const constructorCalldata = ["0", publicKey, "1"];
  const address = hash.calculateContractAddressFromHash(publicKey, ARGENT_0_4, constructorCalldata, 0);
  const proof = await proofOf(address, signer);
  assert.equal(await outcome(proof), "WALLET_NOT_DEPLOYED");

  await devnet("devnet_mint", { address, amount: 1e19, unit: "FRI" });
  const account = new Account({ provider, address, signer });
  await account.deployAccount({ classHash: ARGENT_0_4, constructorCalldata, addressSalt: publicKey }, { tip: 0 });

  assert.equal(await outcome(await proofOf(address, "0x1234")), "AUTH_FAILED");
  assert.equal(await outcome({ ...proof, signature: ["0x1"] }), "AUTH_FAILED");
  assert.equal(await outcome(proof), "token");
});
