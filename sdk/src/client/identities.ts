import type { Rpc } from "../api/methods.js";
import type { Commitment, SignInMethod } from "../api/wallets.js";
import { invalidRequest } from "../core/errors.js";
import type { Server } from "../core/server.js";
import { Stored, type Store } from "../core/storage.js";
import { beginOidc, EMAIL, emailAnswer, JWT, jwtAnswer, OIDC, oidcAnswer, type AppToken, type OidcStart } from "./proofs.js";

/** A link that has begun. `state` is set for OIDC alone. */
interface Begun extends Commitment {
  state?: string;
}

/** A user's ways to sign in. A link is `pending` until the guardians approve it or the security period ends. */
export class Identities {
  /** Stored, so that a link can be finished after a reload or a redirect. */
  private readonly begun: Stored<Begun>;

  constructor(
    private readonly server: Server,
    private readonly call: Rpc,
    store: Store,
  ) {
    this.begun = new Stored<Begun>(`link ${server.projectId}`, store);
  }

  list() {
    return this.call("ListIdentities", {});
  }

  /** Has a code mailed. The user stays signed in. */
  async startEmailLink({ email }: { email: string }) {
    await this.begun.write(await this.call("CommitVerifier", { ...EMAIL, handle: email }));
  }

  async completeEmailLink({ code }: { code: string }) {
    const begun = await this.begun.read();
    if (!begun || begun.state !== undefined) throw invalidRequest("No code has been asked for. Call startEmailLink first.", "code");
    return this.finish(EMAIL, begun, await emailAnswer(begun, code));
  }

  /** Gives the provider's URL to send the user to. */
  async startOidcLink(start: OidcStart) {
    const { begun, url, state } = await beginOidc(this.server, start, (request) => this.call("CommitVerifier", request));
    await this.begun.write({ ...begun, state });
    return { url, state };
  }

  async completeOidcLink({ callbackUrl }: { callbackUrl: string }) {
    const [begun, query] = [await this.begun.read(), new URL(callbackUrl).searchParams];
    if (begun?.state === undefined || begun.state !== query.get("state")) throw invalidRequest("This browser did not start that link.", "callbackUrl");
    return this.finish(OIDC, begun, oidcAnswer(query));
  }

  async linkJwt({ token }: { token: AppToken }) {
    const begun = await this.call("CommitVerifier", JWT);
    return this.finish(JWT, begun, await jwtAnswer(begun, token));
  }

  /** One that is not active goes at once. Any other is `removing` until the guardians approve or the security period ends. */
  unlink({ identityId }: { identityId: string }) {
    return this.call("UnlinkIdentity", { identityId });
  }

  private async finish(method: SignInMethod, { verifier }: Commitment, answer: string) {
    const { identity } = await this.call("LinkIdentity", { ...method, verifier, answer });
    await this.begun.update((begun) => (begun?.verifier === verifier ? undefined : begun));
    return identity;
  }
}
