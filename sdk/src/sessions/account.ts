import type { Rpc } from "../api/methods.js";
import type { Network } from "../api/project.js";
import type { AllowedMethod, SessionTerms, SpendLimit } from "../api/scopes.js";
import type { Call, SendOptions, Status } from "../api/transactions.js";
import type { Credential } from "../core/credential.js";
import { isSignedOut, KeysteadError, userRefused } from "../core/errors.js";
import { sameAddress } from "../core/networks.js";
import { execute, isMined, prepare } from "../core/sending.js";
import type { Server } from "../core/server.js";
import { x402Signer } from "../core/x402.js";
import { coversLimits } from "./terms.js";

export type SessionStatus = "VALID" | "EXPIRED" | "REVOKED" | "INVALID_SCOPE" | "INVALID_SESSION";

export interface StoredSession {
  credential: Credential;
  walletId: string;
  address: string;
  expiresAt: string;
  allowedMethods: readonly AllowedMethod[];
  /** Absent from a session that release 0.1.0 stored. `refresh` then learns them from the server. */
  limits?: { spendLimits?: readonly SpendLimit[]; recipients?: readonly string[] };
}

export interface ExecuteOptions extends SendOptions {
  /** Called with each state of the transaction, such as `held` while the wallet's guardians decide. */
  onState?: (state: string) => void;
}

/** Sends from one wallet on one network, within the session that its user granted. It never opens a window. */
export class SessionAccount {
  private revoked = false;
  private cancellations = 0;
  private limits: StoredSession["limits"];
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
    private readonly wanted: SessionTerms,
  ) {
    this.limits = session.limits;
  }

  get address() {
    return this.session.address;
  }

  /** The last known status, without a request. `refresh` asks the server. */
  getSessionStatus(): SessionStatus {
    if (Date.parse(this.session.expiresAt) <= Date.now()) return "EXPIRED";
    if (this.revoked) return "REVOKED";
    const hasLimits = this.limits === undefined || coversLimits(this.network, this.limits, this.wanted);
    return hasLimits && this.wanted.allowedMethods.every((method) => this.allows(method)) ? "VALID" : "INVALID_SCOPE";
  }

  async refresh() {
    try {
      const { credential } = await this.rpc("GetSession", {});
      this.limits ??= credential.scope;
    } catch (failure) {
      this.revoked ||= failure instanceof KeysteadError && failure.reason === "CALL_NOT_ALLOWED";
      if (!this.revoked) throw failure;
    }
    return this.getSessionStatus();
  }

  /** Whether the session lists this method. It compares the text as it was written, whereas the server compares selectors. */
  allows({ contract, selector }: AllowedMethod) {
    return this.session.allowedMethods.some((granted) => sameAddress(granted.contract, contract) && granted.selector === selector);
  }

  /** Whether the session lists any method of this contract. */
  mayCall(contract: string) {
    return this.session.allowedMethods.some((granted) => sameAddress(granted.contract, contract));
  }

  /**
   * Sends the calls as one transaction, in which all take effect or none does. Resolves once it has succeeded in a block. One that
   * guardians must approve waits for them.
   */
  async execute(calls: Call | readonly Call[], options: ExecuteOptions = {}) {
    const { txnId, txnHash = "" } = await this.send([calls].flat(), options, isMined);
    return { transaction_hash: txnHash, txnId };
  }

  /** As `execute`, but it resolves once the server has accepted the transaction. */
  async submit(calls: readonly Call[], options: ExecuteOptions = {}) {
    return { txnId: (await this.send(calls, options, () => true)).txnId };
  }

  /** A signer for `@x402/evm`. It pays in tokens for which the session has `transfer` and a limit. */
  x402Signer() {
    return x402Signer(this.rpc, this.session);
  }

  /** Cancels open quotes and held transactions. A transaction that is already being sent goes on, and its `execute` still resolves. */
  async cancelPending() {
    this.cancellations++;
    await this.rpc("CancelQuotes", { walletId: this.session.walletId, network: this.network.id }).catch(unlessEnded);
  }

  async revoke() {
    await this.rpc("RevokeAccess", { walletId: this.session.walletId, targetCredentialId: this.session.credential.id }).catch(unlessEnded);
    this.revoked = true;
  }

  private async send(calls: readonly Call[], { mode, gasLimit, idempotencyKey, onState }: ExecuteOptions, until: (status: Status) => boolean) {
    const before = this.cancellations;
    const target = { network: this.network.id, walletId: this.session.walletId, mode, gasLimit: gasLimit?.toString(), idempotencyKey };
    const { txnId, status } = await prepare(this.rpc, target, calls);
    const mayBeAccepted = status !== "quoted";
    if (this.cancellations !== before && !mayBeAccepted) throw userRefused("The request was cancelled, and nothing was sent.");
    const isDone = (now: Status) => {
      onState?.(now.state);
      return until(now);
    };
    return { ...(await execute(this.rpc, txnId, isDone, { mayBeAccepted })), txnId };
  }
}

function unlessEnded(failure: unknown) {
  if (!isSignedOut(failure)) throw failure;
}
