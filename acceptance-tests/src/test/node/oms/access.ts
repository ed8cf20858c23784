import assert from "node:assert/strict";
import { createPublicKey, verify, type JsonWebKey } from "node:crypto";
import { describe, it } from "node:test";
import { verifyMessage } from "viem";
import { getJson, url } from "../stack.ts";
import { network, newClient, refusal, signIn } from "./app.ts";

describe("wallets and access", () => {
  it("creates, lists and switches wallets", async () => {
    const { wallet, address, walletId } = await signIn();

    const second = await wallet.createWallet({ reference: "second" });
    const signature = await wallet.signMessage({ network, message: "hello" });

    assert.ok(await verifyMessage({ address: second.walletAddress, message: "hello", signature }));
    assert.deepEqual(
      (await wallet.listWallets()).map((listed) => listed.address),
      [address, second.walletAddress],
    );
    assert.equal((await wallet.useWallet({ walletId })).walletAddress, address);
    await refusal(7300, (await signIn()).wallet.useWallet({ walletId }));
  });

  it("lists devices in pages, and revokes one", async () => {
    const laptop = await signIn();
    const phone = await signIn(newClient(), laptop.email);
    const tablet = await signIn(newClient(), laptop.email);
    const pages = [];
    for await (const page of laptop.wallet.listAccessPages({ pageSize: 2 })) {
      pages.push(page.grants.map((grant) => grant.isCaller));
    }
    assert.deepEqual(pages, [[true, false], [false]]);

    await laptop.wallet.revokeAccess({ targetCredentialId: phone.credential.credentialId });

    await refusal(7207, phone.wallet.signMessage({ network, message: "hello" }));
    assert.deepEqual(await tablet.wallet.listAccess(), [{ ...laptop.credential, isCaller: false }, tablet.credential]);
  });

  it("gets an ID token that a published key signed", async () => {
    const { wallet, address } = await signIn();
    const decode = (part: string) => JSON.parse(Buffer.from(part, "base64url").toString()) as Record<string, unknown>;

    const token = await wallet.getIdToken({ ttlSeconds: 60, customClaims: { roles: ["editor"] } });

    const [header = "", body = "", signature = ""] = token.split(".");
    const { keys } = await getJson<{ keys: JsonWebKey[] }>(`${url}/.well-known/jwks.json`);
    const jwk = keys.find((key) => key.kid === decode(header).kid) ?? assert.fail("the key is not published");
    const key = { key: createPublicKey({ key: jwk, format: "jwk" }), dsaEncoding: "ieee-p1363" } as const;
    assert.ok(verify("sha256", Buffer.from(`${header}.${body}`), key, Buffer.from(signature, "base64url")));
    const { aud, wallet_address, roles, iat, exp } = decode(body);
    assert.deepEqual([aud, wallet_address, roles, exp], ["dev", address, ["editor"], Number(iat) + 60]);
    await refusal(7200, wallet.getIdToken({ customClaims: { sub: "someone else" } }));
  });
});
