import type { Credential } from "../../src/core/credential.js";
import { isSignedOut } from "../../src/core/errors.js";
import type { Rpc } from "../../src/core/sending.js";
import type { Network, Server } from "../../src/core/server.js";
import { Stored } from "../../src/core/storage.js";

export interface Wallet {
  id: string;
  type: Network["family"];
  address: string;
}

export interface SignedIn {
  credential: Credential;
  email?: string;
}

export const storedSignIn = (server: Server) => new Stored<SignedIn>(`device ${server.project.projectId}`);

/** This browser's signed-in credential. `onSignedOut` is called when it has expired or been revoked, from here or from another device. */
export class Device {
  readonly rpc: Rpc = async (method, request) => {
    try {
      return await this.server.signed(this.user.credential, method, request);
    } catch (failure) {
      if (isSignedOut(failure)) await this.forget();
      throw failure;
    }
  };

  constructor(
    readonly server: Server,
    readonly user: SignedIn,
    private readonly onSignedOut: () => void,
  ) {}

  async all<T>(method: string, field: string, request: object = {}): Promise<T[]> {
    const reply = await this.rpc<Record<string, unknown> & { page?: { cursor?: string } }>(method, request);
    const rest = reply.page?.cursor ? await this.all<T>(method, field, { ...request, page: reply.page }) : [];
    return [...(reply[field] as T[]), ...rest];
  }

  wallets() {
    return this.all<Wallet>("ListWallets", "wallets");
  }

  async createWallet(type: Wallet["type"]) {
    return (await this.rpc<{ wallet: Wallet }>("CreateWallet", { type })).wallet;
  }

  /** The user's wallets of the network's chain family. If there is none, one is created. */
  async walletsOn({ family }: Network) {
    const own = (await this.wallets()).filter(({ type }) => type === family);
    return (own.length > 0 ? own : [await this.createWallet(family)]) as [Wallet, ...Wallet[]];
  }

  async signOut() {
    await this.rpc("RevokeAccess", { walletId: "", targetCredentialId: this.user.credential.id });
    await this.forget();
  }

  /** Erases the stored sign-in, unless another tab has replaced it with a new one. */
  private async forget() {
    const stored = storedSignIn(this.server);
    if ((await stored.read())?.credential.id === this.user.credential.id) await stored.erase();
    this.onSignedOut();
  }
}
