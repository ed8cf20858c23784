// How each kind of identity is proved. Signing in and linking share it.
import type { RequestOf } from "../api/methods.js";
import type { OidcProvider } from "../api/project.js";
import type { Commitment } from "../api/wallets.js";
import { base64Url, utf8 } from "../core/encoding.js";
import { invalidRequest, KeysteadError } from "../core/errors.js";
import type { Server } from "../core/server.js";

export const EMAIL = { identityType: "email", authMode: "otp" };
export const OIDC = { identityType: "oidc", authMode: "auth-code-pkce" };
export const JWT = { identityType: "jwt", authMode: "token" };

export interface OidcStart {
  provider: Pick<OidcProvider, "issuer" | "clientId">;
  /** The app's page that the user returns to. The project must list it in `redirectUris`. */
  redirectUri: string;
  /** The URI that is registered with the provider, if that is Keystead's relay and not `redirectUri`. */
  relayRedirectUri?: string;
  loginHint?: string;
}

/** A token of the app's own login, or a function that gets one. A token whose `nonce` claim is the function's argument works for this device alone. */
export type AppToken = string | ((nonce: string) => string | Promise<string>);

export async function emailAnswer({ challenge }: Commitment, code: string) {
  return base64Url(new Uint8Array(await crypto.subtle.digest("SHA-256", utf8(challenge + code.replace(/[\s-]/g, "")))));
}

export async function jwtAnswer({ nonce = "" }: Commitment, token: AppToken) {
  const answer: unknown = typeof token === "function" ? await token(nonce) : token;
  if (typeof answer !== "string") throw invalidRequest("token must be a JWT, or a function that gives one.", "token");
  return answer;
}

/** Commits by `begin`, and gives the provider's URL to send the user to. */
export async function beginOidc<C extends Commitment>(server: Server, start: OidcStart, begin: (request: RequestOf<"CommitVerifier">) => Promise<C>) {
  const { provider: { issuer, clientId }, redirectUri, relayRedirectUri = redirectUri, loginHint } = start;
  const { authorizationUrl } = await server.open<{ authorizationUrl: string }>("/v1/wallet/provider", { issuer, clientId });
  const begun = await begin({ ...OIDC, metadata: { iss: issuer, aud: clientId, redirect_uri: relayRedirectUri } });
  const state = base64Url(utf8(JSON.stringify({ nonce: crypto.randomUUID(), scope: server.projectId, redirect_uri: redirectUri })));

  const url = new URL(authorizationUrl);
  const query = { response_type: "code", client_id: clientId, redirect_uri: relayRedirectUri, scope: "openid email", state, nonce: begun.nonce };
  // Apple gives the email only with `form_post`. auth-service's relay accepts either response mode.
  const pkce = { code_challenge: begun.challenge, code_challenge_method: "S256", response_mode: issuer.includes("apple.com") ? "form_post" : "query" };
  Object.entries({ ...query, ...pkce, login_hint: loginHint }).forEach(([name, value]) => value !== undefined && url.searchParams.set(name, value));
  return { begun, url: url.href, state };
}

/** Takes the query that the provider returned with. */
export function oidcAnswer(query: URLSearchParams) {
  const code = query.get("code");
  if (!code) throw new KeysteadError("The provider did not sign you in.", "AUTH_FAILED", 0, { providerError: query.get("error") });
  return code;
}
