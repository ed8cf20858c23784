import assert from "node:assert/strict";
import { test } from "node:test";
import { generateP256KeyPair } from "@privy-io/node";
import { createViemAccount } from "@privy-io/node/viem";
import { verifyMessage, type Hex } from "viem";
import { etherOf, mined, newAddress } from "../stack.ts";
import { ethereum, fundedWallet, paying, privy, refused } from "./app.ts";

const [first, second, third] = await Promise.all([generateP256KeyPair(), generateP256KeyPair(), generateP256KeyPair()]);
const contextOf = (...keys: { privateKey: string }[]) => ({ authorization_private_keys: keys.map((key) => key.privateKey) });
const by = (...keys: { privateKey: string }[]) => ({ authorization_context: contextOf(...keys) });
const twoOfThree = () =>
  privy.keyQuorums().create({ public_keys: [first, second, third].map((key) => key.publicKey), authorization_threshold: 2 });

test("two of three keys send, sign, and change who the keys are", async () => {
  const quorum = await twoOfThree();
  const [wallet, to] = [await fundedWallet(privy, quorum.id), newAddress()];

  await refused(ethereum.sendTransaction(wallet.id, paying(to, 5)), 401, /from 2 of the owner's keys, and has them from 0/);
  await refused(ethereum.sendTransaction(wallet.id, { ...paying(to, 5), ...by(first) }), 401, /has them from 1/);
  await mined((await ethereum.sendTransaction(wallet.id, { ...paying(to, 5), ...by(first, third) })).hash as Hex);
  await mined((await ethereum.sendTransaction(wallet.id, { ...paying(to, 1), ...by(first, second), idempotency_key: to })).hash as Hex);
  assert.equal(await etherOf(to), 6n);

  await privy.keyQuorums().update(quorum.id, { public_keys: [third.publicKey], authorization_threshold: 1, ...by(first, second) });
  await refused(ethereum.signMessage(wallet.id, { message: "Hi", ...by(first, second) }), 401, /has them from 0/);
  const account = createViemAccount(privy, { walletId: wallet.id, address: wallet.address, authorizationContext: contextOf(third) });
  assert.ok(await verifyMessage({ address: wallet.address, message: "Hi", signature: await account.signMessage({ message: "Hi" }) }));

  assert.equal((await privy.wallets().update(wallet.id, { owner: null, ...by(third) })).owner_id, null);
  assert.deepEqual(await privy.keyQuorums().delete(quorum.id, by(third)), { success: true });
});

test("the server's canonical JSON is the SDK's", async () => {
  const wallet = await privy.wallets().create({ chain_type: "ethereum", owner: { public_key: first.publicKey } });
  let seed = 1;
  const next = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const characters = ["a", "Z", "9", "10", "\u0000", "\n", "\u001f", "\u007f", '"', "\\", "/", "é", "\u2028", "\ufb33", "😀"];
  const text = () => Array.from({ length: next(5) }, () => characters[next(characters.length)]).join("");
  const number = () => ((next(2e9) - 1e9) / (1 + next(7))) * 10 ** (next(60) - 30);
  const edges = [0, 1e21, 1e-7, 1e-6, 1e20, 2 ** 53, Number.MAX_VALUE, Number.MIN_VALUE, 0.1 + 0.2, true, null, [], {}];

  for (let round = 0; round < 10; round++) {
    const extra = Object.fromEntries(Array.from({ length: 30 }, () => [text(), [number(), { [text()]: text() }]]));
    const params = { hash: "0x00", extra, edges };
    // The method is refused only after the signature has been accepted.
    await refused(ethereum.signSecp256k1(wallet.id, { params, ...by(first) }), 400, /secp256k1_sign is not supported/);
  }
  await refused(ethereum.signSecp256k1(wallet.id, { params: { hash: "0x00" }, ...by(second) }), 401, /has them from 0/);
});
