import type { Credential } from "../core/credential.js";
import { isSignedOut, KeysteadError, userRefused } from "../core/errors.js";
import { sameAddress } from "../core/networks.js";
import type { AllowedMethod } from "../popup/protocol.js";
import { execute, prepare, type Call, type Rpc } from "../core/sending.js";
import type { Network, Server } from "../core/server.js";

export type SessionStatus = "VALID" | "EXPIRED" | "REVOKED" | "INVALID_SCOPE" | "INVALID_SESSION";

export interface StoredSession {
  credential: Credential;
  walletId: string;
  address: string;
  expiresAt: string;
  allowedMethods: readonly AllowedMethod[];
}

export interface ExecuteOptions {
  /** `relayer`, the default, has the project pay where it can. */
  mode?: "relayer" | "native";
  /** Called with each state of the transaction, such as `held` while the wallet's guardians decide. */
  onState?: (state: string) => void;
}

/** Sends from one wallet on one network, within the session that its user granted. It never opens a window. */
export class SessionAccount {
  private revoked = false;
  private cancellations = 0;
  private readonly rpc: Rpc = async (method, request) => {
    try {
      return await this.server.signed(this.session.credential, method, request);
    } catch (failure) {
      this.revoked ||= isSignedOut(failure);
      throw failure;
    }
  };

  constructor(
    private readonly server: Server,
    readonly network: Network,
    private readonly session: StoredSession,
    private readonly wanted: readonly AllowedMethod[],
  ) {}

  get address() {
    return this.session.address;
  }

  /** The last known status, without a request. `refresh` asks the server. */
  getSessionStatus(): SessionStatus {
    if (Date.parse(this.session.expiresAt) <= Date.now()) return "EXPIRED";
    if (this.revoked) return "REVOKED";
    return this.wanted.every((method) => this.allows(method)) ? "VALID" : "INVALID_SCOPE";
  }

  async refresh() {
    await this.rpc("GetSession").catch((failure: unknown) => {
      this.revoked ||= failure instanceof KeysteadError && failure.reason === "CALL_NOT_ALLOWED";
      if (!this.revoked) throw failure;
    });
    return this.getSessionStatus();
  }

  /** Whether the session lists this method. It compares the text as it was written, whereas the server compares selectors. */
  allows({ contract, selector }: AllowedMethod) {
    return this.session.allowedMethods.some((granted) => sameAddress(granted.contract, contract) && granted.selector === selector);
  }

  /** Resolves once the transaction has succeeded in a block. One that guardians must approve waits for them. */
  async execute(calls: Call | readonly Call[], options: ExecuteOptions = {}) {
    const before = this.cancellations;
    const { txnId } = await prepare(this.rpc, this.network, this.session.walletId, [calls].flat(), options.mode);
    if (this.cancellations !== before) throw userRefused("The request was cancelled, and nothing was sent.");
    const { txnHash = "" } = await execute(this.rpc, txnId, (status) => {
      options.onState?.(status.state);
      return status.txnHash !== undefined;
    });
    return { transaction_hash: txnHash, txnId };
  }

  /** Cancels open quotes and held transactions. A transaction that is already being sent goes on, and its `execute` still resolves. */
  async cancelPending() {
    this.cancellations++;
    await this.unlessEnded("CancelQuotes", { walletId: this.session.walletId, network: this.network.id });
  }

  async revoke() {
    await this.unlessEnded("RevokeAccess", { walletId: this.session.walletId, targetCredentialId: this.session.credential.id });
    this.revoked = true;
  }

  private async unlessEnded(method: string, request: object) {
    await this.rpc(method, request).catch((failure: unknown) => {
      if (!isSignedOut(failure)) throw failure;
    });
  }
}
