import type { Rpc } from "../api/methods.js";
import type { PasskeyCreationOptions, PasskeyCredential, PasskeyDescriptor, PasskeyRequestOptions } from "../api/passkeys.js";
import { base64Url, fromBase64Url } from "../core/encoding.js";
import { KeysteadError, userRefused } from "../core/errors.js";
import type { Server } from "../core/server.js";
import type { SignIn } from "./sign-in.js";

const BY_PASSKEY = { identityType: "passkey", authMode: "webauthn" };

/** A user's passkeys. Listing and removing work anywhere. The rest needs a browser on the wallet page's origin. */
export class Passkeys {
  constructor(
    private readonly server: Server,
    private readonly call: Rpc,
    private readonly steps: SignIn,
  ) {}

  /** The wallet page's Protection tab, on the origin where passkeys work. It lists every request that waits for one. */
  get pageUrl() {
    const page = new URL(`${this.server.url}/wallet/#protection`);
    page.searchParams.set("project", this.server.projectId);
    // Browsers refuse passkeys at an IP address, so the server accepts them from the same port on localhost.
    if (page.hostname === "127.0.0.1") page.hostname = "localhost";
    return page.href;
  }

  /** `elsewhere` means that they work only at `pageUrl`, and `unsupported` that this browser cannot use them there. */
  get availability(): "available" | "elsewhere" | "unsupported" {
    const { origin, hostname } = new URL(this.pageUrl);
    if (/^([\d.]+|\[.*])$/.test(hostname)) return "unsupported";
    if ((globalThis.location as Location | undefined)?.origin !== origin) return "elsewhere";
    return "PublicKeyCredential" in globalThis ? "available" : "unsupported";
  }

  list() {
    return this.call("ListPasskeys", {});
  }

  /** Has the browser make a passkey, which is `pending` until the guardians approve it or the security period ends. */
  async add({ name }: { name?: string } = {}) {
    this.requireAvailable();
    const { options } = await this.call("StartPasskeyRegistration", {});
    return (await this.call("AddPasskey", { name, credential: await createPasskey(options) })).passkey;
  }

  /** A pending passkey goes at once. Any other is `removing` until the guardians approve or the security period ends. */
  remove({ passkeyId }: { passkeyId: string }) {
    return this.call("RemovePasskey", { passkeyId });
  }

  /** Casts the user's own vote. The request stays `pending` if more guardians are needed. */
  async approve({ approvalId }: { approvalId: string }) {
    this.requireAvailable();
    const { options } = await this.call("StartPasskeyApproval", { approvalId });
    return (await this.call("ApproveWithPasskey", { approvalId, credential: await getPasskey(options) })).approval;
  }

  /** Signs in as the user of the passkey that is chosen in the browser's own list. */
  async signIn(lifetime?: number) {
    this.requireAvailable();
    const attempt = await this.steps.begin(BY_PASSKEY);
    const credential = await getPasskey({ challenge: attempt.challenge, allowCredentials: [], userVerification: "required" });
    await this.steps.complete(attempt, JSON.stringify(credential), lifetime);
  }

  private requireAvailable() {
    const { availability, pageUrl } = this;
    if (availability === "available") return;
    const message = availability === "elsewhere" ? `Passkeys work only on the wallet page, at ${pageUrl}` : "This browser cannot use passkeys here.";
    throw new KeysteadError(message, "PASSKEYS_UNAVAILABLE", 0, { pageUrl });
  }
}

// These convert by hand, because older browsers and some password managers lack `toJSON` and `parseCreationOptionsFromJSON`.

export async function createPasskey({ challenge, user, excludeCredentials, ...rest }: PasskeyCreationOptions) {
  const publicKey = { ...rest, challenge: fromBase64Url(challenge), user: { ...user, id: fromBase64Url(user.id) }, excludeCredentials: excludeCredentials.map(decoded) };
  const made = await prompt(navigator.credentials.create({ publicKey }), "No passkey was made. It was cancelled, or took too long.");
  const { clientDataJSON, attestationObject } = made.response as AuthenticatorAttestationResponse;
  return encoded(made, { clientDataJSON, attestationObject });
}

export async function getPasskey({ challenge, allowCredentials, ...rest }: PasskeyRequestOptions) {
  const publicKey = { ...rest, challenge: fromBase64Url(challenge), allowCredentials: allowCredentials.map(decoded) };
  const used = await prompt(navigator.credentials.get({ publicKey }), "No passkey was used. It was cancelled, or this device does not have your passkey.");
  const { clientDataJSON, authenticatorData, signature, userHandle } = used.response as AuthenticatorAssertionResponse;
  return encoded(used, { clientDataJSON, authenticatorData, signature, userHandle });
}

/** A browser does not say whether the user cancelled or has no passkey, so that a site cannot learn which. */
async function prompt(ceremony: Promise<Credential | null>, declined: string) {
  const credential = await ceremony.catch((failure: unknown) => {
    const { name } = failure as Error;
    if (name === "NotAllowedError" || name === "AbortError") return null;
    if (name === "InvalidStateError") throw new KeysteadError("This device already has one of your passkeys.", "INVALID_REQUEST");
    throw new KeysteadError("This device could not use a passkey. It needs a screen lock, or a security key with a PIN.", "PASSKEYS_UNAVAILABLE", 0, { name });
  });
  if (!credential) throw userRefused(declined);
  return credential as PublicKeyCredential;
}

const decoded = ({ type, id }: PasskeyDescriptor) => ({ type, id: fromBase64Url(id) });

function encoded({ id, rawId, type }: PublicKeyCredential, fields: Record<string, ArrayBuffer | null>): PasskeyCredential {
  const response = Object.fromEntries(Object.entries(fields).map(([name, bytes]) => [name, bytes ? base64Url(new Uint8Array(bytes)) : undefined]));
  return { id, rawId: base64Url(new Uint8Array(rawId)), type, clientExtensionResults: {}, response };
}
