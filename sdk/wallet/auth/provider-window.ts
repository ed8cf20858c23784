import type { OidcProvider } from "../../src/api/project.js";
import type { PageClient } from "./page-client.js";

/** The broadcast channel on which the OIDC redirect page, `signed-in/`, posts its query string. */
export const OIDC_CHANNEL = "keystead-oidc";

/** The provider gets a window of its own. This one must not navigate, or it would lose its link to the app that opened it. */
export async function signInWith(client: PageClient, provider: OidcProvider, tab: Window, signal: AbortSignal) {
  const { url: publicUrl } = client.project;
  const { url, state } = await client.signIn.startOidc({ provider, redirectUri: `${publicUrl}/wallet/signed-in/`, relayRedirectUri: `${publicUrl}/oidc/callback` });
  const channel = new BroadcastChannel(OIDC_CHANNEL);
  const answer = await new Promise<URLSearchParams>((resolve, reject) => {
    channel.onmessage = ({ data }: MessageEvent<string>) => new URLSearchParams(data).get("state") === state && resolve(new URLSearchParams(data));
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(new Error("The sign-in was cancelled.")));
    tab.location.href = url;
  }).finally(() => channel.close());
  await client.signIn.completeOidc(answer);
}
