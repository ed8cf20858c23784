import type { Network } from "../api/project.js";
import type { Deployment, EvmCall } from "../api/transactions.js";
import type { Signature } from "../api/wallets.js";
import type { Server } from "../core/server.js";
import type { Store } from "../core/storage.js";

export interface Account {
  address: string;
  network: Network;
}

/** What the provider needs of a wallet. One implementation asks in the pop-up, and the other has the user's credential. */
export interface Signer {
  readonly server: Server;
  readonly store: Store;
  readonly networks: readonly Network[];
  readonly network: Network;
  /** Calls the listener when the address may have changed. */
  watch(listener: () => void): void;
  address(): Promise<string | undefined>;
  connect(): Promise<void>;
  disconnect(): Promise<void>;
  switchTo(network: Network): Promise<void>;
  /** `message` is hex. */
  signMessage(account: Account, message: string): Promise<string>;
  signTypedData(account: Account, typedData: unknown): Promise<Signature>;
  /** Gives the transaction's id once the server has accepted it. */
  send(account: Account, calls: readonly (EvmCall | Deployment)[], gasLimit?: string): Promise<string>;
  showActivity(): void;
}
