import { toHex, utf8 } from "./encoding.js";

/** A key that signs requests. Scripts can use it, but not read it, so it cannot be carried off this browser. */
export interface Credential {
  id: string;
  privateKey: CryptoKey;
}

export async function newCredential(): Promise<Credential> {
  const pair = await crypto.subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, false, ["sign"]);
  return { id: toHex(await crypto.subtle.exportKey("raw", pair.publicKey)), privateKey: pair.privateKey };
}

let lastNonce = 0;

/** The random part keeps two tabs that share a key from choosing one nonce. */
function nextNonce() {
  lastNonce = Math.max(lastNonce + 1, Date.now() * 1000 + Math.floor(Math.random() * 1000));
  return lastNonce;
}

/** Makes later nonces exceed `floor`, which the server gives when it rejects one. That recovers from a clock that was set back. */
export function raiseNonces(floor: number) {
  lastNonce = Math.max(lastNonce, floor);
}

export async function signatureHeader(credential: Credential, projectId: string, path: string, body: string) {
  const nonce = nextNonce();
  const text = utf8(`POST ${path}\nnonce: ${nonce}\nscope: ${projectId}\n\n${body}`);
  const signature = await crypto.subtle.sign({ name: "ECDSA", hash: "SHA-256" }, credential.privateKey, text);
  return `alg="ecdsa-p256-sha256", scope="${projectId}", cred="${credential.id}", nonce=${nonce}, sig="${toHex(signature)}"`;
}
