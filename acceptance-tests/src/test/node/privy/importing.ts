import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEther, verifyMessage, type Hex } from "viem";
import { english, generateMnemonic, generatePrivateKey, mnemonicToAccount, privateKeyToAddress } from "viem/accounts";
import { giveEther, newEmail } from "../stack.ts";
import { newUser } from "../user.ts";
import { clientOf, ethereum, paying, privy, refused } from "./app.ts";

const wallets = privy.wallets();

function outsideKey() {
  const private_key = generatePrivateKey();
  return { entropy_type: "private-key", chain_type: "ethereum", address: privateKeyToAddress(private_key), private_key } as const;
}

test("an imported key is a server wallet that sends from its old address", async () => {
  const key = outsideKey();
  await giveEther(key.address, parseEther("1"));

  const wallet = await wallets.import({ wallet: key, display_name: "Old treasury" });

  assert.equal(wallet.address, key.address);
  assert.equal(wallet.imported_at, wallet.created_at);
  assert.deepEqual(await wallets.get(wallet.id), wallet);
  assert.deepEqual(await wallets.import({ wallet: key }), wallet);
  assert.match((await ethereum.sendTransaction(wallet.id, paying(outsideKey().address, 5))).hash, /^0x/);
  await refused(clientOf("guarded").wallets().import({ wallet: key }), 409, /already in use on this server/);
});

test("a seed phrase gives the account that viem gives at that index", async () => {
  const private_key = generateMnemonic(english);
  const { address } = mnemonicToAccount(private_key, { addressIndex: 3 });
  const seed = { entropy_type: "hd", chain_type: "ethereum", address, private_key } as const;

  await refused(wallets.import({ wallet: { ...seed, index: 2 } }), 400, /is not the address of the seed phrase/);
  const wallet = await wallets.import({ wallet: { ...seed, index: 3 } });

  const { signature } = await ethereum.signMessage(wallet.id, { message: "hello" });
  assert.ok(await verifyMessage({ address, message: "hello", signature: signature as Hex }));
});

test("a user gets an imported wallet only before their first sign-in", async () => {
  const key = outsideKey();
  const waiting = await privy.users().create({ linked_accounts: [{ type: "email", address: newEmail() }] });
  const active = await privy.users().getByEmailAddress({ address: (await newUser()).email });

  await refused(wallets.import({ wallet: key, owner: { user_id: active.id } }), 403, /has signed in/);
  await refused(clientOf("guarded").wallets().import({ wallet: key, owner: { user_id: waiting.id } }), 404, /no user/);
  const wallet = await wallets.import({ wallet: key, owner: { user_id: waiting.id } });

  const owner = await privy.users().getByWalletAddress({ address: key.address });
  assert.equal(owner.id, waiting.id);
  assert.ok(owner.linked_accounts.some((account) => "imported" in account && account.imported));
  await refused(ethereum.signMessage(wallet.id, { message: "hello" }), 403, /can only read/);
});

test("a wrong address and another chain are refused by name", async () => {
  await refused(wallets.import({ wallet: { ...outsideKey(), address: outsideKey().address } }), 400, /is not the address of the key/);
  await refused(wallets.import({ wallet: { ...outsideKey(), chain_type: "tron" } }), 400, /chain_type must be ethereum/);
});
