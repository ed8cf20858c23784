import type { Rpc } from "../api/methods.js";
import type { Wallet } from "../api/wallets.js";
import type { Credential } from "../core/credential.js";
import { hasExpired, isSignedOut, notSignedIn } from "../core/errors.js";
import { Listeners } from "../core/listeners.js";
import type { Server } from "../core/server.js";
import { Stored, type Store } from "../core/storage.js";

interface StoredUser {
  credential: Credential;
  email?: string;
  wallet?: Wallet;
}

export interface User {
  /** The id of this device's credential. */
  credentialId: string;
  email?: string;
  /** The wallet that methods use when they are given none. */
  wallet?: Wallet;
}

export type AuthState =
  | { status: "loading"; user?: undefined }
  | { status: "signedIn"; user: User }
  /** `ended` says why, if the user did not sign out. `email` is then who it was. */
  | { status: "signedOut"; user?: undefined; ended?: "expired" | "revoked"; email?: string };

type SignedOut = Extract<AuthState, { status: "signedOut" }>;

/** Who is signed in on this device. Every tab of the origin sees the same user. */
export class UserState {
  /** A new object after each change, and the same one otherwise. */
  current: AuthState = { status: "loading" };

  private readonly stored: Stored<StoredUser>;
  private readonly listeners = new Listeners<[AuthState]>();
  private user: StoredUser | undefined;
  private loading: Promise<void>;

  constructor(
    private readonly server: Server,
    store: Store,
  ) {
    this.stored = new Stored<StoredUser>(`device ${server.projectId}`, store);
    this.stored.watch(() => {
      this.loading = this.load();
    });
    this.loading = this.load();
  }

  readonly subscribe = (listener: (state: AuthState) => void) => this.listeners.add(listener);

  /** The state once the browser's storage has been read. */
  async loaded() {
    await this.loading;
    return this.current;
  }

  readonly call: Rpc = async (method, request) => {
    await this.loading;
    const { user } = this;
    if (!user) throw notSignedIn();
    try {
      return await this.server.signed(user.credential, method, request);
    } catch (failure) {
      if (isSignedOut(failure)) await this.forget(user, { status: "signedOut", ended: hasExpired(failure) ? "expired" : "revoked", email: user.email });
      throw failure;
    }
  };

  /** A credential that this replaces is revoked, since nothing could use or end it afterwards. */
  async signIn(user: StoredUser) {
    await this.loading;
    const { before } = await this.stored.update(() => user);
    this.show(user);
    if (before && before.credential.id !== user.credential.id) await this.revoke(before).catch(() => undefined);
  }

  async select(wallet: Wallet) {
    const id = this.user?.credential.id;
    const { after } = await this.stored.update((user) => (user && user.credential.id === id ? { ...user, wallet } : user));
    this.show(after);
  }

  /** Revokes the credential, and then forgets it. If the server cannot be told, it fails and may be repeated. */
  async signOut() {
    await this.loading;
    const { user } = this;
    if (!user) return;
    await this.revoke(user);
    await this.forget(user, { status: "signedOut" });
  }

  private async revoke({ credential }: StoredUser) {
    await this.server.signed(credential, "RevokeAccess", { walletId: "", targetCredentialId: credential.id }).catch((failure: unknown) => {
      if (!isSignedOut(failure)) throw failure;
    });
  }

  /** Keeps a sign-in that another tab has made meanwhile. */
  private async forget({ credential }: StoredUser, state: SignedOut) {
    const { after } = await this.stored.update((user) => (user?.credential.id === credential.id ? undefined : user));
    this.show(after, state);
  }

  private async load() {
    // Storage that cannot be read holds no user. Signing in then reports its fault.
    this.show(await this.stored.read().catch(() => undefined));
  }

  private show(user: StoredUser | undefined, signedOut: SignedOut = { status: "signedOut" }) {
    const unchanged = user?.credential.id === this.user?.credential.id && user?.wallet?.id === this.user?.wallet?.id;
    if (unchanged && this.current.status !== "loading") return;
    this.user = user;
    this.current = user ? { status: "signedIn", user: { credentialId: user.credential.id, email: user.email, wallet: user.wallet } } : signedOut;
    this.listeners.emit(this.current);
  }
}
