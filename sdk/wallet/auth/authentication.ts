import { newCredential, type Credential } from "../../src/core/credential.js";
import type { Project, Server } from "../../src/core/server.js";
import { storedSignIn } from "./device.js";

/** The broadcast channel on which the OIDC redirect page, `signed-in/`, posts its query string. */
export const OIDC_CHANNEL = "keystead-oidc";

const EMAIL = { identityType: "email", authMode: "otp" };
const OIDC = { identityType: "oidc", authMode: "auth-code-pkce" };

export interface Attempt {
  credential: Credential;
  verifier: string;
  challenge: string;
  /** For OIDC. The provider puts it in the ID token, which ties the code to this attempt. */
  nonce?: string;
}

const base64Url = (bytes: Uint8Array) => btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
const utf8 = (text: string) => new TextEncoder().encode(text);

async function begin(server: Server, request: object): Promise<Attempt> {
  const credential = await newCredential();
  return { credential, ...(await server.signed<Omit<Attempt, "credential">>(credential, "CommitVerifier", request)) };
}

async function complete(server: Server, method: object, { credential, verifier }: Attempt, answer: string) {
  const { email } = await server.signed<{ email?: string }>(credential, "CompleteAuth", { ...method, verifier, answer });
  await storedSignIn(server).write({ credential, email });
}

export const sendCode = (server: Server, email: string) => begin(server, { ...EMAIL, handle: email });

export async function answerCode(server: Server, attempt: Attempt, code: string) {
  const hash = await crypto.subtle.digest("SHA-256", utf8(attempt.challenge + code.replace(/[\s-]/g, "")));
  await complete(server, EMAIL, attempt, base64Url(new Uint8Array(hash)));
}

/** The provider gets a window of its own. This one must not navigate, or it would lose its link to the app that opened it. */
export async function signInWith(server: Server, { issuer, clientId }: Project["providers"][number], tab: Window, signal: AbortSignal) {
  const { url, projectId } = server.project;
  const relay = `${url}/oidc/callback`;
  const { authorizationUrl } = await server.open<{ authorizationUrl: string }>("/v1/wallet/provider", { issuer, clientId });
  const attempt = await begin(server, { ...OIDC, metadata: { iss: issuer, aud: clientId, redirect_uri: relay } });
  const state = base64Url(utf8(JSON.stringify({ nonce: crypto.randomUUID(), scope: projectId, redirect_uri: `${url}/wallet/signed-in/` })));

  const target = new URL(authorizationUrl);
  const query = { response_type: "code", client_id: clientId, redirect_uri: relay, scope: "openid email", state, nonce: attempt.nonce ?? "" };
  // Apple gives the email only with `form_post`. auth-service's OIDC callback accepts either response mode.
  const pkce = { code_challenge: attempt.challenge, code_challenge_method: "S256", response_mode: issuer.includes("apple.com") ? "form_post" : "query" };
  Object.entries({ ...query, ...pkce }).forEach(([name, value]) => target.searchParams.set(name, value));

  const channel = new BroadcastChannel(OIDC_CHANNEL);
  const answer = await new Promise<URLSearchParams>((resolve, reject) => {
    channel.onmessage = ({ data }: MessageEvent<string>) => new URLSearchParams(data).get("state") === state && resolve(new URLSearchParams(data));
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(new Error("The sign-in was cancelled.")));
    tab.location.href = target.href;
  }).finally(() => channel.close());

  const code = answer.get("code");
  if (!code) throw new Error("The provider did not sign you in.");
  await complete(server, OIDC, attempt, code);
}
