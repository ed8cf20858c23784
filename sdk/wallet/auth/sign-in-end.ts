import type { AuthState } from "../../src/client/user-state.js";
import { KeysteadError } from "../../src/core/errors.js";
import { Listeners } from "../../src/core/listeners.js";
import { Stored } from "../../src/core/storage.js";

export interface Ending {
  cause: "expired" | "revoked";
  email?: string;
  revokedBy?: "device" | "guardian";
  revokedAt?: string;
}

/** Why this browser's sign-in ended, if the user did not end it. It is kept until the next one, so a reload or another tab can say it too. */
export class SignInEnd {
  private readonly stored: Stored<Ending>;
  private readonly listeners = new Listeners<[]>();

  constructor(projectId: string) {
    this.stored = new Stored<Ending>(`sign-in end ${projectId}`);
    this.stored.watch(() => this.listeners.emit());
  }

  subscribe(listener: () => void) {
    return this.listeners.add(listener);
  }

  read() {
    return this.stored.read().catch(() => undefined);
  }

  follow(state: AuthState) {
    if (state.status === "signedIn") this.change(() => undefined);
    if (state.status === "signedOut" && state.ended) this.change((known) => ({ ...known, cause: state.ended ?? "revoked", email: state.email }));
  }

  /** The refusal that ended a sign-in may say who revoked it. */
  note(failure: unknown) {
    if (!(failure instanceof KeysteadError) || failure.details.revokedBy === undefined) return;
    const { revokedBy, revokedAt } = failure.details as Partial<Ending>;
    this.change((known) => known && { ...known, revokedBy, revokedAt });
  }

  private change(next: (known: Ending | undefined) => Ending | undefined) {
    this.stored.update(next).then(
      () => this.listeners.emit(),
      () => undefined,
    );
  }
}
