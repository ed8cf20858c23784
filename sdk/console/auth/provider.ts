// Sign-in by the staff's OIDC provider, which returns the browser to the console's own address.
import type { OidcProvider } from "../../src/api/project.js";
import { withPrompt } from "../../wallet/auth/provider-window.js";
import { Api } from "../api/client.js";

const STORED = "keystead-console-sign-in";

export interface Started {
  attempt: string;
  challenge: string;
  url?: string;
}

interface Pending extends Started {
  projectId: string;
  hash: string;
}

export async function leaveForProvider(api: Api, provider: OidcProvider) {
  const started = await api.console<Required<Started>>("start", { method: "oidc" });
  sessionStorage.setItem(STORED, JSON.stringify({ ...started, projectId: api.projectId, hash: location.hash } satisfies Pending));
  location.assign(withPrompt(started.url, provider));
}

/** Finishes the sign-in that this tab began, if the address holds the provider's answer, and takes that answer out of the address. */
export async function returnFromProvider() {
  const answer = new URLSearchParams(location.search);
  if (!answer.has("state")) return;
  const pending = JSON.parse(sessionStorage.getItem(STORED) ?? "null") as Pending | null;
  sessionStorage.removeItem(STORED);
  history.replaceState(null, "", pending ? `?project=${pending.projectId}${pending.hash}` : location.pathname);
  if (pending?.challenge !== answer.get("state")) throw new Error("That sign-in was not begun in this tab. Try again.");
  const code = answer.get("code");
  if (code === null) throw new Error("The provider did not sign you in.");
  await new Api(pending.projectId, () => undefined).console("sign-in", { attempt: pending.attempt, code });
}
