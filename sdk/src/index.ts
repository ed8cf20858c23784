import type { SessionTerms } from "./api/scopes.js";
import { cached } from "./core/cached.js";
import { invalidRequest } from "./core/errors.js";
import { ICON } from "./core/icon.js";
import { namesStarknet } from "./core/networks.js";
import { withoutEndSlash } from "./core/server.js";
import { announce } from "./ethereum/discovery.js";
import { EthereumProvider } from "./ethereum/provider.js";
import { Popups } from "./popup/popup.js";
import type { ApprovalRequest } from "./popup/protocol.js";
import type { SessionStatus } from "./sessions/account.js";
import { requestSession } from "./sessions/connecting.js";
import { Connection } from "./sessions/connection.js";
import { PopupSigner, type Host } from "./sessions/popup-signer.js";
import { isForStarknet } from "./sessions/terms.js";
import { StarknetWallet } from "./starknet/wallet.js";

export type { AllowedMethod, SpendLimit } from "./api/scopes.js";
export type { Call, EvmCall, StarknetCall } from "./api/transactions.js";
export { KeysteadError } from "./core/errors.js";
export type { X402Signer } from "./core/x402.js";
export { ProviderRpcError } from "./ethereum/errors.js";
export type { EthereumProvider } from "./ethereum/provider.js";
export type { ApprovalRequest } from "./popup/protocol.js";
export type { ExecuteOptions, SessionAccount, SessionStatus } from "./sessions/account.js";
export type { StarknetWallet } from "./starknet/wallet.js";

const DEFAULT_VALIDITY_DAYS = 30;

export interface Options {
  appName: string;
  /** A network's name or chain id. `dev` is the local stack's chain. */
  environment: string;
  /** The Keystead server. By default, the local stack. */
  url?: string;
  /** By default, the server's first project that has a wallet page. */
  projectId?: string;
  /** What the app may send without asking. Without it, connecting shares only the address, and every request asks. */
  sessionParams?: SessionTerms & { validityDays?: number };
  /** How lists of wallets show this one, by EIP-6963 or get-starknet. `icon` is a data URI. With `false` it is not listed. */
  discovery?: false | { name?: string; icon?: string };
  /** Sets this flag on the provider, for a dapp that works with no provider that lacks it. */
  isMetaMask?: boolean;
}

export interface ConnectionRequest {
  /** Comes back unchanged in the result. */
  callbackData?: string;
  /** Token approvals that the wallet sends when the user consents. They are outside the session and its limits. */
  approvalRequests?: readonly ApprovalRequest[];
}

/** The SDK's entry point: it connects an app to its user's wallet, and manages the app's sessions. */
export class KeysteadWallet {
  readonly ethereum: EthereumProvider;
  readonly starknet: StarknetWallet;

  private readonly popups: Popups;
  private readonly connection: () => Promise<Connection>;

  private constructor(private readonly options: Options) {
    const { appName, environment, sessionParams, discovery = {} } = options;
    if (sessionParams?.allowedMethods.length === 0) throw invalidRequest("sessionParams.allowedMethods cannot be empty.", "sessionParams.allowedMethods");
    if (!((sessionParams?.validityDays ?? 1) > 0)) throw invalidRequest("sessionParams.validityDays must be above zero.", "sessionParams.validityDays");
    const url = withoutEndSlash(options.url ?? "http://127.0.0.1:8080");
    const page = new URL(`${url}/wallet/#request`);
    if (options.projectId !== undefined) page.searchParams.set("project", options.projectId);
    this.popups = new Popups(page);
    this.connection = cached(async () => {
      const connection = await Connection.load({ ...options, url });
      connection.changes.add(() => this.starknet.announceAccount(connection.address));
      return connection;
    });

    const host: Host = { appName, popups: this.popups, connection: this.connection, connect: () => (sessionParams ? this.requestConnection() : this.requestAddress()) };
    this.ethereum = new EthereumProvider(() => PopupSigner.load(host));
    if (options.isMetaMask) Object.assign(this.ethereum, { isMetaMask: true });
    this.starknet = new StarknetWallet(host);
    if (discovery === false || typeof window === "undefined") return;
    const { name = "Keystead", icon = ICON } = discovery;
    if (namesStarknet(environment) || (sessionParams && isForStarknet(sessionParams))) {
      // get-starknet looks for keys of `window` that begin with "starknet".
      Object.assign(window, { starknet_keystead: discovery.name === undefined && discovery.icon === undefined ? this.starknet : { ...this.starknet, name, icon } });
    } else {
      announce(this.ethereum, name, icon);
    }
  }

  static init(options: Options) {
    return new KeysteadWallet(options);
  }

  /** Opens the wallet's window, so call it from a click. The new session replaces the last one on this network. */
  async requestConnection({ callbackData, approvalRequests = [] }: ConnectionRequest = {}) {
    const { appName, sessionParams: terms } = this.options;
    if (!terms) throw invalidRequest("sessionParams is missing. To connect without a session, request accounts from the provider.", "sessionParams");
    const request = { appName, terms, validityDays: terms.validityDays ?? DEFAULT_VALIDITY_DAYS, approvalRequests };
    return { ...(await requestSession(this.popups, this.connection(), request)), callbackData };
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

  /** Revokes this app's sessions in all its tabs, and then forgets them. If the server cannot be told, it fails and may be repeated. */
  async clearSession() {
    await (await this.connection()).disconnect();
  }

  private async requestAddress() {
    const connection = await this.connection();
    const { address } = await this.popups.ask("shareAddress", () => Promise.resolve({ appName: this.options.appName, network: connection.network.id }));
    await connection.share(address);
  }
}

export const init = (options: Options) => KeysteadWallet.init(options);
