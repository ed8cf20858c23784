import type { SessionStatus } from "./sessions/account.js";
import { Connection } from "./sessions/connection.js";
import { newCredential } from "./core/credential.js";
import { invalidRequest } from "./core/errors.js";
import { Popups } from "./popup/popup.js";
import type { AllowedMethod, ApprovalRequest, SpendLimit } from "./popup/protocol.js";
import { StarknetWallet } from "./starknet/starknet-wallet.js";

export type { ExecuteOptions, SessionAccount, SessionStatus } from "./sessions/account.js";
export { KeysteadError } from "./core/errors.js";
export type { AllowedMethod, ApprovalRequest, SpendLimit } from "./popup/protocol.js";
export type { Call, EvmCall, StarknetCall } from "./core/sending.js";
export type { StarknetWallet } from "./starknet/starknet-wallet.js";

const DEFAULT_VALIDITY_DAYS = 30;

export interface Options {
  appName: string;
  /** A network's name or chain id. `dev` is the local stack's chain. */
  environment: string;
  /** The Keystead server. By default, the local stack. */
  url?: string;
  /** By default, the server's first project that has a wallet page. */
  projectId?: string;
  sessionParams: {
    allowedMethods: readonly AllowedMethod[];
    spendLimits?: readonly SpendLimit[];
    /** The only addresses that the session may pay, approve or otherwise call. */
    recipients?: readonly string[];
    validityDays?: number;
  };
}

export interface ConnectionRequest {
  /** Comes back unchanged in the result. */
  callbackData?: string;
  /** Token approvals that the wallet sends when the user consents. They are outside the session and its limits. */
  approvalRequests?: readonly ApprovalRequest[];
}

/** The SDK's entry point: it connects an app to its user's wallet, and manages the app's sessions. */
export class KeysteadWallet {
  readonly starknet: StarknetWallet;

  private readonly url: string;
  private readonly popups: Popups;
  private loading: Promise<Connection> | undefined;

  private constructor(private readonly options: Options) {
    if (options.sessionParams.allowedMethods.length === 0) throw invalidRequest("sessionParams.allowedMethods cannot be empty.");
    if (!((options.sessionParams.validityDays ?? 1) > 0)) throw invalidRequest("sessionParams.validityDays must be above zero.");
    this.url = (options.url ?? "http://127.0.0.1:8080").replace(/\/+$/, "");
    const page = new URL(`${this.url}/wallet/#request`);
    if (options.projectId !== undefined) page.searchParams.set("project", options.projectId);
    this.popups = new Popups(page);
    this.starknet = new StarknetWallet({
      appName: options.appName,
      popups: this.popups,
      connection: () => this.connection(),
      requestConnection: () => this.requestConnection(),
    });
  }

  static init(options: Options) {
    return new KeysteadWallet(options);
  }

  /** Opens the wallet's window, so call it from a click. The new session replaces the last one on this network. */
  async requestConnection({ callbackData, approvalRequests = [] }: ConnectionRequest = {}) {
    const { allowedMethods, spendLimits = [], recipients, validityDays = DEFAULT_VALIDITY_DAYS } = this.options.sessionParams;
    const started = Promise.all([this.connection(), newCredential()]).then(([connection, credential]) => ({
      connection,
      credential,
      network: connection.network,
    }));
    started.catch(() => undefined);
    const { walletId, address, expiresAt, recipientsKept, ...rest } = await this.popups.ask("connect", async () => {
      const { network, credential } = await started;
      const terms = { allowedMethods, spendLimits, validityDays, approvalRequests, ...(recipients && { recipients }) };
      return { appName: this.options.appName, network: network.id, credentialId: credential.id, ...terms };
    });

    const { connection, credential, network } = await started;
    const replaced = connection.account(network);
    const account = await connection.keep(network, { credential, walletId, address, expiresAt, allowedMethods });
    // A failure is ignored: the old session's key has just been overwritten, so this browser cannot use it again.
    await replaced?.revoke().catch(() => undefined);
    if (recipients && !recipientsKept) {
      await account.revoke();
      throw invalidRequest("The wallet page is too old to limit a session's recipients, so the session was revoked.");
    }
    this.starknet.announceAccount(address);
    return { account, callbackData, ...rest };
  }

  /** The session that this browser remembers, if it is still valid. It opens no window. */
  async connect() {
    const account = (await this.connection()).account();
    return account && (await account.refresh()) === "VALID" ? { account } : undefined;
  }

  /** Asks the server, and so knows of a revocation. With no session it is `INVALID_SESSION`. */
  async getSessionStatus(): Promise<SessionStatus> {
    return (await this.connection()).account()?.refresh() ?? "INVALID_SESSION";
  }

  /** Revokes this app's sessions, and then forgets them. If the server cannot be told, it fails and may be repeated. */
  async clearSession() {
    const connection = await this.connection();
    await Promise.all(connection.allAccounts().map((account) => account.revoke()));
    await connection.forgetSessions();
    this.starknet.announceAccount(undefined);
  }

  private connection() {
    const { projectId, appName, environment, sessionParams } = this.options;
    this.loading ??= Connection.load(this.url, projectId, appName, environment, sessionParams.allowedMethods).catch((failure: unknown) => {
      this.loading = undefined;
      throw failure;
    });
    return this.loading;
  }
}

export const init = (options: Options) => KeysteadWallet.init(options);
