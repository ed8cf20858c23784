import assert from "node:assert/strict";
import { it } from "node:test";
import type { User } from "@privy-io/node";
import { createClient, MemoryStore } from "../../../../../sdk/src/client.ts";
import { appToken, newAddress, newEmail, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { clientOf, privy, refused } from "./app.ts";

const users = privy.users();
const device = (projectId: string) => createClient({ url, projectId, accessKey: `${projectId}-access-key`, network: "local", store: new MemoryStore() });
const walletsOf = (user: User) => user.linked_accounts.flatMap((account) => (account.type === "wallet" && account.wallet_client_type === "privy" ? [account.address] : []));

function described() {
  const [email, id] = [newEmail(), crypto.randomUUID()];
  const linked_accounts = [{ type: "email" as const, address: email.toUpperCase() }, { type: "custom_auth" as const, custom_user_id: id }];
  return { email, id, request: { linked_accounts, wallets: [{ chain_type: "ethereum" as const }], custom_metadata: { plan: "free", seats: 1 } } };
}

async function byEmail(projectId: string, email: string) {
  const client = device(projectId);
  await client.startEmailAuth({ email });
  return client.completeEmailAuth({ code: await fromMail(email, /^(\d{6})/) });
}

it("creates a user with a wallet once, and finds them in each way", async () => {
  const { email, id, request } = described();
  const [user, twin] = await Promise.all([users.create(request), users.create(request)]);
  const [address = "", ...others] = walletsOf(user);

  assert.deepEqual([twin, others, user.custom_metadata], [user, [], request.custom_metadata]);
  assert.ok(Math.abs(user.created_at - Date.now() / 1000) < 600);
  assert.deepEqual(await users._get(user.id), user);
  assert.deepEqual(await users.getByEmailAddress({ address: ` ${email} ` }), user);
  assert.deepEqual(await users.getByCustomAuthID({ custom_user_id: id }), user);
  assert.deepEqual(await users.getByWalletAddress({ address: address.toLowerCase() }), user);
  await refused(users.getByWalletAddress({ address: newAddress() }), 404, /address is that of no user/);
  await refused(clientOf("guarded").users().getByWalletAddress({ address }), 404, /no user/);

  assert.deepEqual((await users.setCustomMetadata(user.id, { custom_metadata: { paid: true } })).custom_metadata, { paid: true });
  const more = await users.pregenerateWallets(user.id, { wallets: [{ chain_type: "ethereum" }, { chain_type: "starknet" }] });
  assert.deepEqual(walletsOf(more).map(({ length }) => length), [42, 66]);
  await refused(users.pregenerateWallets(user.id, { wallets: [{ chain_type: "solana" }] }), 400, /wallets\[0].chain_type/);
  await users.delete(user.id);
  assert.equal((await users._get(user.id)).id, user.id, "an erasure waits out the security period");
});

it("pages through users", async () => {
  const own = clientOf("unsponsored").users();
  const made = [await own.create(described().request), await own.create(described().request), await own.create(described().request)];
  const listed: User[] = [];
  for await (const user of own.list({ limit: 2 })) listed.push(user);
  assert.deepEqual(listed.filter(({ id }) => made.some((user) => user.id === id)), made);
});

it("gives the wallet to both accounts where the project trusts its server keys", async () => {
  const { email, id, request } = described();
  const [address] = walletsOf(await users.create(request));

  assert.equal((await device("dev").signInWithJwt({ token: (nonce) => appToken("dev", { sub: id, nonce }) })).walletAddress, address);
  assert.equal((await byEmail("dev", email)).walletAddress, address);
});

it("keeps a second account out elsewhere, until it is linked", async () => {
  const { email, id, request } = described();
  const guarded = clientOf("guarded").users();
  const user = await guarded.create(request);
  const client = device("guarded");
  await assert.rejects(client.signInWithJwt({ token: await appToken("dev", { sub: id }) }), { code: 7002 });
  assert.deepEqual([(await client.signInWithJwt({ token: await appToken("guarded", { sub: id }) })).walletAddress], walletsOf(user));

  await assert.rejects(byEmail("guarded", email), { code: 7206 });
  await refused(guarded.unlinkLinkedAccount(user.id, { type: "custom_auth", handle: id }), 409, /Only the user/);
  assert.equal((await client.identities.linkJwt({ token: await appToken("guarded", { sub: `${id}-2` }) })).state, "pending");
  assert.deepEqual((await client.identities.list()).identities.map(({ state }) => state), ["reserved", "active", "pending"]);
});
