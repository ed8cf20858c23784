import type { Rpc } from "../api/methods.js";
import type { Credential } from "../core/credential.js";
import { invalidRequest } from "../core/errors.js";
import { Server } from "../core/server.js";
import { x402Signer } from "../core/x402.js";

export interface SessionSignerOptions {
  url: string;
  projectId: string;
  accessKey: string;
  /** The key whose `id` was given to `GrantSession`. */
  key: Credential;
}

/** Pays from the wallet that granted the key a session, within that session's terms. */
export async function sessionX402Signer({ url, projectId, accessKey, key }: SessionSignerOptions) {
  const server = new Server(url, projectId.trim(), accessKey.trim());
  const rpc: Rpc = (method, request) => server.signed(key, method, request);
  const { scope } = (await rpc("GetSession", {})).credential;
  if (!scope) throw invalidRequest("key has no session.", "key");
  return x402Signer(rpc, scope);
}
