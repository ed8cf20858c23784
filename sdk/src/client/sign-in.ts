import type { RequestOf } from "../api/methods.js";
import type { Commitment, SignInMethod } from "../api/wallets.js";
import { newCredential, type Credential } from "../core/credential.js";
import { invalidRequest, KeysteadError } from "../core/errors.js";
import { isUnclear } from "../core/retries.js";
import type { Server } from "../core/server.js";
import { Stored, type Store } from "../core/storage.js";
import { beginOidc, EMAIL, emailAnswer, JWT, jwtAnswer, oidcAnswer, type AppToken, type OidcStart } from "./proofs.js";
import type { UserState } from "./user-state.js";

const VERIFIER_USED = 7008;
const ATTEMPT_LIFETIME_MS = 10 * 60_000;

/** A sign-in that has begun. Only its key can finish it. */
export interface Attempt extends Commitment {
  method: SignInMethod;
  credential: Credential;
  startedAt: number;
  email?: string;
  state?: string;
}

/** The steps of signing in. An attempt is stored, so it can be finished after a reload or a redirect. */
export class SignIn {
  private readonly stored: Stored<Attempt>;
  /** Preferred to the stored one, which another tab may have replaced. */
  private own: Attempt | undefined;

  constructor(
    private readonly server: Server,
    private readonly users: UserState,
    store: Store,
  ) {
    this.stored = new Stored<Attempt>(`sign-in ${server.projectId}`, store);
  }

  async startEmail(email: string) {
    await this.keep({ ...(await this.begin({ ...EMAIL, handle: email })), email: email.trim() });
  }

  /** The address that a code was sent to, while that code can still be used. */
  async pendingEmail() {
    const attempt = await this.attempt();
    return attempt && Date.now() - attempt.startedAt < ATTEMPT_LIFETIME_MS ? attempt.email : undefined;
  }

  async completeEmail(code: string, lifetime?: number) {
    const attempt = await this.attempt();
    if (attempt?.email === undefined) throw invalidRequest("No code has been asked for. Call startEmailAuth first.", "code");
    await this.complete(attempt, await emailAnswer(attempt, code), lifetime);
  }

  /** Gives the provider's URL to send the user to. */
  async startOidc(start: OidcStart) {
    const { begun, url, state } = await beginOidc(this.server, start, (request) => this.begin(request));
    await this.keep({ ...begun, state });
    return { url, state, challenge: begun.challenge };
  }

  /** Takes the query that the provider returned with. */
  async completeOidc(query: URLSearchParams, lifetime?: number) {
    const attempt = await this.attempt();
    if (attempt?.state === undefined || attempt.state !== query.get("state")) throw invalidRequest("This browser did not start that sign-in.", "callbackUrl");
    await this.complete(attempt, oidcAnswer(query), lifetime);
  }

  async withJwt(token: AppToken, lifetime?: number) {
    const attempt = await this.begin(JWT);
    await this.complete(attempt, await jwtAnswer(attempt, token), lifetime);
  }

  async cancel() {
    const { credential } = (await this.attempt()) ?? {};
    this.own = undefined;
    await this.stored.update((attempt) => (attempt?.credential.id === credential?.id ? undefined : attempt));
  }

  async begin(request: RequestOf<"CommitVerifier">): Promise<Attempt> {
    const credential = await newCredential();
    const method = { identityType: request.identityType, authMode: request.authMode };
    return { ...(await this.server.signed(credential, "CommitVerifier", request)), method, credential, startedAt: Date.now() };
  }

  async complete({ method, credential, verifier, email: typed }: Attempt, answer: string, lifetime?: number) {
    const { email } = await this.server.signed(credential, "CompleteAuth", { ...method, verifier, answer, lifetime }).catch(async (failure: unknown) => {
      // An answer works once. If its reply was lost, the key is signed in already, which any other request shows.
      if (!isUnclear(failure) && !(failure instanceof KeysteadError && failure.code === VERIFIER_USED)) throw failure;
      await this.server.signed(credential, "ListWallets", { page: { limit: 1 } }).catch(() => {
        throw failure;
      });
      return { email: typed };
    });
    await this.users.signIn({ credential, email });
    await this.cancel();
  }

  private async attempt() {
    return this.own ?? (await this.stored.read());
  }

  private async keep(attempt: Attempt) {
    this.own = attempt;
    await this.stored.write(attempt);
  }
}
