import assert from "node:assert/strict";
import { randomBytes, randomUUID } from "node:crypto";
import { describe, it } from "node:test";
import { verifyMessage } from "viem";
import { eventually, newEmail, url } from "../stack.ts";
import { network, newClient, refusal, requestCode, sdk, signIn } from "./app.ts";

const signers = {
  "P-256": () => new sdk.WebCryptoP256CredentialSigner(),
  secp256k1: () => new sdk.EthereumPrivateKeyCredentialSigner(randomBytes(32)),
};

for (const [name, newSigner] of Object.entries(signers)) {
  describe(`email sign-in with the ${name} signer`, () => {
    it("finds the same wallet after signing out", async () => {
      const client = newClient("dev", newSigner());
      const first = await signIn(client);
      assert.equal(client.wallet.session.sessionEmail, first.email);
      assert.equal(client.wallet.session.loginType, "email");

      await client.wallet.signOut();
      await assert.rejects(client.wallet.listWallets(), { code: "OMS_SESSION_MISSING" });

      assert.equal((await signIn(client, first.email)).address, first.address);
    });

    it("restores a stored session", async () => {
      const [signer, storage] = [newSigner(), new sdk.MemoryStorageManager()];
      const { address } = await signIn(newClient("dev", signer, storage));

      const signature = await newClient("dev", signer, storage).wallet.signMessage({ network, message: "again" });

      assert.ok(await verifyMessage({ address, message: "again", signature }));
    });

    it("passes 200 parallel calls", async () => {
      const { wallet, address } = await signIn(newClient("dev", newSigner()));

      const lists = await Promise.all(Array.from({ length: 200 }, () => wallet.listWallets()));

      assert.deepEqual(
        lists.map((wallets) => wallets[0]?.address),
        Array(200).fill(address),
      );
    });
  });
}

describe("email sign-in", () => {
  it("takes the right code after a wrong one", async () => {
    const client = newClient();
    const code = await requestCode(client, newEmail());

    const error = await refusal(7003, client.wallet.completeEmailAuth({ code: code === "000000" ? "000001" : "000000" }));

    assert.match(error.message, /code is wrong/);
    assert.match((await client.wallet.completeEmailAuth({ code })).walletAddress, /^0x[0-9a-fA-F]{40}$/);
  });

  it("leaves the choice of wallet to the app", async () => {
    const email = newEmail();
    const choose = async () => {
      const client = newClient();
      return client.wallet.completeEmailAuth({ code: await requestCode(client, email), walletSelection: "manual" });
    };

    const none = await choose();
    assert.deepEqual(none.wallets, []);
    const main = await none.createAndSelectWallet({ reference: "main" });
    const savings = await (await choose()).createAndSelectWallet({ reference: "savings" });
    const both = await choose();

    assert.deepEqual(both.wallets, [main.wallet, savings.wallet]);
    assert.equal((await both.selectWallet({ walletId: savings.wallet.id })).wallet.reference, "savings");
  });

  it("tells the app when the lifetime that it asked for is over", async () => {
    const client = newClient();
    const email = newEmail();
    const expired: unknown[] = [];
    client.wallet.onSessionExpired((event) => expired.push(event.session.sessionEmail));

    await client.wallet.completeEmailAuth({ code: await requestCode(client, email), sessionLifetimeSeconds: 4 });

    await eventually(() => assert.rejects(client.wallet.listWallets(), { name: "OmsSessionError" }));
    assert.deepEqual(expired, [email]);
  });
});

describe("OIDC sign-in", () => {
  const redirectUri = "http://localhost:3000/callback";

  async function redirectOf(address: string, form?: Record<string, string>): Promise<string> {
    const submit = form && { method: "POST", body: new URLSearchParams(form) };
    const response = await fetch(address, { redirect: "manual", ...submit });
    return response.headers.get("location") ?? assert.fail(await response.text());
  }

  it("finds one wallet directly and through the relay", async () => {
    const username = randomUUID();
    const [direct, relayed] = [newClient().wallet, newClient().wallet];

    const started = await direct.startOidcRedirectAuth({ provider: "local", redirectUri });
    const first = await direct.completeOidcRedirectAuth({ callbackUrl: await redirectOf(started.url, { username }) });
    const relayRedirectUri = `${url}/oidc/callback`;
    const viaRelay = await relayed.startOidcRedirectAuth({ provider: "local", redirectUri, relayRedirectUri });
    const callbackUrl = await redirectOf(await redirectOf(viaRelay.url, { username }));
    const second = await relayed.completeOidcRedirectAuth({ callbackUrl, walletSelection: "manual" });

    assert.equal(direct.session.loginType, "oidc");
    assert.deepEqual(second.wallets, [first.wallet]);
  });

  it("works as a page that leaves and comes back", async () => {
    const { wallet } = newClient();
    let location = redirectUri;
    const go = (next: string) => void (location = next);
    const load = () => wallet.signInWithOidcRedirect({ provider: "local", currentUrl: location, assignUrl: go, replaceUrl: go });

    await load();
    location = await redirectOf(location, { username: randomUUID() });
    const result = await load();

    assert.equal(location, redirectUri);
    assert.deepEqual(await wallet.listWallets(), [result?.wallet]);
  });
});
