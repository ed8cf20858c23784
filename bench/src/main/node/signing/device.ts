// The least of the wallet protocol that a load needs. It signs requests ahead of time, which no real client does.
import assert from "node:assert/strict";
import { createHash, createPrivateKey, generateKeyPairSync, type JsonWebKey, type KeyObject, randomUUID, sign } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Address } from "viem";

export interface SignedRequest {
  path: string;
  body: string;
  headers: Record<string, string>;
}

export interface Wallet {
  id: string;
  address: Address;
}

/** A user who has signed up, as JSON can hold them. */
export interface User {
  key: JsonWebKey;
  wallet: Wallet;
}

/** By way of PEM: exporting a generated key's own object as JWK deadlocks Node 20 if garbage is collected meanwhile. */
function newKey(): JsonWebKey {
  const { privateKey } = generateKeyPairSync("ec", {
    namedCurve: "P-256",
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
    publicKeyEncoding: { type: "spki", format: "pem" },
  });
  return createPrivateKey(privateKey).export({ format: "jwk" });
}

/** Signs up so many users, `atOnce` at a time. */
export async function signUp(origin: string, count: number, atOnce: number): Promise<User[]> {
  const users: User[] = [];
  let begun = 0;
  const work = async () => {
    while (begun++ < count) {
      const key = newKey();
      users.push({ key, wallet: await new Device(origin, key).signUp() });
    }
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  return users;
}

/** A P-256 credential of the project `dev`, and its nonce. */
export class Device {
  readonly #key: KeyObject;
  readonly #credentialId: string;
  #nonce = Date.now() * 1000;

  constructor(
    private readonly origin: string,
    key: JsonWebKey,
  ) {
    assert.ok(["127.0.0.1", "localhost", "[::1]"].includes(new URL(origin).hostname), "Only loopback addresses are loaded");
    this.#key = createPrivateKey({ format: "jwk", key });
    this.#credentialId = `0x04${[key.x, key.y].map((half) => Buffer.from(half ?? "", "base64url").toString("hex")).join("")}`;
  }

  request(method: string, params: object): SignedRequest {
    const path = `/rpc/Wallet/${method}`;
    const body = JSON.stringify(params);
    const nonce = ++this.#nonce;
    const text = Buffer.from(`POST ${path}\nnonce: ${nonce}\nscope: dev\n\n${body}`);
    const sig = sign("sha256", text, { key: this.#key, dsaEncoding: "ieee-p1363" }).toString("hex");
    const signature = `alg="ecdsa-p256-sha256", scope="dev", cred="${this.#credentialId}", nonce=${nonce}, sig="0x${sig}"`;
    const headers = { "content-type": "application/json", "x-access-key": "dev-access-key", "oms-wallet-signature": signature };
    return { path, body, headers };
  }

  /** Signs in a new user, and makes their wallet. */
  async signUp(): Promise<Wallet> {
    const handle = `${randomUUID()}@example.com`;
    const mode = { identityType: "email", authMode: "otp" };
    const { verifier, challenge } = await this.#call<{ verifier: string; challenge: string }>("CommitVerifier", { ...mode, metadata: {}, handle });
    const answer = createHash("sha256").update(challenge + (await this.#code(handle))).digest("base64url");
    await this.#call("CompleteAuth", { ...mode, verifier, answer, lifetime: 604_800 });
    return (await this.#call<{ wallet: Wallet }>("CreateWallet", { type: "ethereum" })).wallet;
  }

  async #call<T>(method: string, params: object): Promise<T> {
    const { path, body, headers } = this.request(method, params);
    const response = await fetch(this.origin + path, { method: "POST", headers, body });
    const text = await response.text();
    assert.ok(response.ok, `${method}: ${response.status} ${text}`);
    return JSON.parse(text) as T;
  }

  async #code(email: string): Promise<string> {
    for (let polls = 0; polls < 300; polls++) {
      const inbox = await fetch(`${this.origin}/dev/mail?to=${encodeURIComponent(email)}`);
      const [mail] = (await inbox.json()) as { subject: string }[];
      if (mail) return mail.subject.slice(0, 6);
      await setTimeout(100);
    }
    throw new Error("The sign-in mail did not come");
  }
}
