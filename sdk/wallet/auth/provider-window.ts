import type { OidcProvider } from "../../src/api/project.js";
import type { PageClient } from "./page-client.js";

/** The broadcast channel on which the OIDC redirect page, `signed-in/`, posts its query string. */
export const OIDC_CHANNEL = "keystead-oidc";

/** Without a prompt, a provider signs in whoever used it last, and the user can never change account. Apple takes none, and always asks. */
export function withPrompt(url: string, { issuer }: OidcProvider) {
  const { hostname } = new URL(issuer);
  const target = new URL(url);
  if (hostname === "appleid.apple.com") return url;
  target.searchParams.set("prompt", ["accounts.google.com", "login.microsoftonline.com"].includes(hostname) ? "select_account" : "login");
  return target.href;
}

/** The provider gets a window of its own. This one must not navigate, or it would lose its link to the app that opened it. */
export async function signInWith(client: PageClient, provider: OidcProvider, tab: Window, signal: AbortSignal) {
  // The channel reaches only this page's origin, which on the local stack need not be that of the public URL.
  const redirectUri = `${client.server.url}/wallet/signed-in/`;
  const { url, state } = await client.signIn.startOidc({ provider, redirectUri, relayRedirectUri: `${client.project.url}/oidc/callback` });
  const channel = new BroadcastChannel(OIDC_CHANNEL);
  const answer = await new Promise<URLSearchParams>((resolve, reject) => {
    channel.onmessage = ({ data }: MessageEvent<string>) => new URLSearchParams(data).get("state") === state && resolve(new URLSearchParams(data));
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(new Error("The sign-in was cancelled.")));
    tab.location.href = withPrompt(url, provider);
  }).finally(() => channel.close());
  await client.signIn.completeOidc(answer);
}
