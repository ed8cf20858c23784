import assert from "node:assert/strict";
import { test } from "node:test";
import { generateP256KeyPair } from "@privy-io/node";
import { giveTokens, token } from "../stack.ts";
import { caip2, ethereum, fundedWallet, privy, refused } from "./app.ts";

const wallets = privy.wallets();

test("a wallet is created once, found three ways and renamed", async () => {
  const external_id = crypto.randomUUID();
  const wallet = await wallets.create({ chain_type: "ethereum", external_id });

  assert.deepEqual(await wallets.create({ chain_type: "ethereum", external_id }), wallet);
  assert.deepEqual(await wallets.get(wallet.id), wallet);
  assert.deepEqual(await wallets.getWalletByAddress({ address: wallet.address.toLowerCase() }), wallet);
  assert.deepEqual((await wallets.list({ external_id })).data, [wallet]);
  assert.deepEqual(await wallets.update(wallet.id, { display_name: "Till" }), { ...wallet, display_name: "Till" });
});

test("the SDK pages through a filtered list", async () => {
  const { publicKey } = await generateP256KeyPair();
  const made = [];
  for (const chain_type of ["ethereum", "starknet", "ethereum"] as const) {
    made.push((await wallets.create({ chain_type, owner: { public_key: publicKey } })).id);
  }

  const listed = [];
  for await (const wallet of wallets.list({ authorization_key: publicKey, limit: 2 })) listed.push(wallet.id);

  assert.deepEqual(listed, made);
});

test("balances are read by asset and by token address", async () => {
  const wallet = await fundedWallet();
  await giveTokens(wallet.address, 1_500_000n);
  const tokens = { asset: "test", raw_value: "1500000", raw_value_decimals: 6, display_values: { test: "1.5" } };

  assert.deepEqual((await wallets.balance.get(wallet.id, { chain: "local", asset: "eth" })).balances, [
    { chain: "local", asset: "eth", raw_value: "1000000000000000000", raw_value_decimals: 18, display_values: { eth: "1" } },
  ]);
  assert.deepEqual((await wallets.balance.get(wallet.id, { token: [`${caip2}:${token}`] })).balances, [{ chain: caip2, ...tokens }]);
});

test("what would skip the guard, and what Keystead lacks, is refused by name", async () => {
  const { id, address } = await fundedWallet();
  const hash = `0x${"11".repeat(32)}`;

  await refused(ethereum.signSecp256k1(id, { params: { hash } }), 400, /secp256k1_sign is not supported/);
  await refused(wallets.rawSign(id, { params: { hash } }), 400, /raw_sign is not supported/);
  await refused(ethereum.sign7702Authorization(id, { params: { contract: address, chain_id: 1 } }), 400, /7702Authorization is not/);
  await refused(wallets.exportPrivateKey(id, {}), 400, /export is not supported/);
  await refused(wallets.create({ chain_type: "solana" }), 400, /chain_type must be/);
  await refused(wallets.update(id, { additional_signers: [{ signer_id: id }] }), 400, /additional_signers is not supported/);
  await refused(privy.policies().get(id), 400, /policies is not supported/);
  await refused(privy.users().getByPhoneNumber({ number: "+15555550100" }), 400, /users is not supported/);
});
