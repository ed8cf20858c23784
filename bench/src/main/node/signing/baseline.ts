// The peer of the signing benchmark: what a team would write with viem and Postgres, in one process. It verifies the request,
// spends the nonce and writes an audit row in one durable statement, unseals the key and signs. It has no policy and no events.
import assert from "node:assert/strict";
import crypto from "node:crypto";
import http from "node:http";
import pg from "pg";
import type { Hex } from "viem";
import { generatePrivateKey, privateKeyToAddress, signMessage } from "viem/accounts";

const db = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 16 });
await db.query(`
  drop schema if exists baseline cascade; create schema baseline;
  create table baseline.wallet (id uuid primary key, credential text not null, sealed bytea not null);
  create table baseline.request (credential text, nonce bigint, wallet uuid, at timestamptz default now(), primary key (credential, nonce))`);

const masterKey = crypto.randomBytes(32);
const publicKeys = new Map<string, crypto.KeyObject>();
const answers = new Map<string, string>();
const mails = new Map<string, { subject: string }[]>();

function seal(secret: string) {
  const iv = crypto.randomBytes(12);
  const cipher = crypto.createCipheriv("aes-256-gcm", masterKey, iv);
  return Buffer.concat([iv, cipher.update(secret), cipher.final(), cipher.getAuthTag()]);
}

function unseal(sealed: Buffer) {
  const cipher = crypto.createDecipheriv("aes-256-gcm", masterKey, sealed.subarray(0, 12)).setAuthTag(sealed.subarray(-16));
  return Buffer.concat([cipher.update(sealed.subarray(12, -16)), cipher.final()]).toString() as Hex;
}

function publicKey(credential: string) {
  let key = publicKeys.get(credential);
  if (!key) {
    const point = Buffer.from(credential.slice(4), "hex");
    const [x, y] = [point.subarray(0, 32), point.subarray(32)].map((half) => half.toString("base64url"));
    key = crypto.createPublicKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y } });
    publicKeys.set(credential, key);
  }
  return key;
}

function authenticate(request: http.IncomingMessage, body: string) {
  const header = String(request.headers["oms-wallet-signature"]);
  const [, scope, credential = "", nonce, sig = ""] = /scope="(.*?)", cred="(.*?)", nonce=(\d+), sig="0x(.*?)"/.exec(header) ?? [];
  const text = Buffer.from(`POST ${request.url}\nnonce: ${nonce}\nscope: ${scope}\n\n${body}`);
  assert.ok(crypto.verify("sha256", text, { key: publicKey(credential), dsaEncoding: "ieee-p1363" }, Buffer.from(sig, "hex")), "bad signature");
  return { credential, nonce };
}

type Params = Record<"handle" | "verifier" | "answer" | "type" | "walletId" | "message", string>;

const methods: Record<string, (params: Params, sender: ReturnType<typeof authenticate>) => object | Promise<object>> = {
  CommitVerifier({ handle }) {
    const [verifier, challenge, code] = [crypto.randomUUID(), crypto.randomUUID(), String(crypto.randomInt(100_000, 1_000_000))];
    answers.set(verifier, crypto.createHash("sha256").update(challenge + code).digest("base64url"));
    mails.set(handle, [{ subject: `${code} is your code` }]);
    return { verifier, challenge };
  },
  CompleteAuth({ verifier, answer }) {
    assert.equal(answers.get(verifier), answer, "wrong code");
    return { wallets: [] };
  },
  async CreateWallet({ type }, { credential }) {
    const [id, key] = [crypto.randomUUID(), generatePrivateKey()];
    await db.query("insert into baseline.wallet values ($1, $2, $3)", [id, credential, seal(key)]);
    return { wallet: { id, type, address: privateKeyToAddress(key) } };
  },
  async SignMessage({ walletId, message }, { credential, nonce }) {
    const { rows } = await db.query<{ sealed: Buffer }>({
      name: "spend",
      text: `with spent as (insert into baseline.request values ($1, $2, $3))
             select sealed from baseline.wallet where id = $3 and credential = $1`,
      values: [credential, nonce, walletId],
    });
    assert.ok(rows[0], "no such wallet");
    return { signature: await signMessage({ message, privateKey: unseal(rows[0].sealed) }) };
  },
};

async function answer(request: http.IncomingMessage, body: string) {
  const url = request.url ?? "";
  if (request.method === "GET") return mails.get(new URL(url, "http://localhost").searchParams.get("to") ?? "") ?? [];
  const method = methods[url.slice(url.lastIndexOf("/") + 1)];
  assert.ok(method, "no such method");
  return await method(JSON.parse(body) as Params, authenticate(request, body));
}

http
  .createServer((request, response) => {
    const chunks: Buffer[] = [];
    request.on("data", (chunk: Buffer) => chunks.push(chunk));
    request.on("end", () => {
      answer(request, Buffer.concat(chunks).toString()).then(
        (reply) => response.end(JSON.stringify(reply)),
        (error: Error) => response.writeHead(400).end(JSON.stringify({ message: error.message })),
      );
    });
  })
  .listen(Number(process.argv[2]), "127.0.0.1", () => console.log("Listening"));
