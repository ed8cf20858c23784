import type { Network } from "../api/project.js";
import type { Deployment, EvmCall } from "../api/transactions.js";
import { isSignedOut, KeysteadError } from "../core/errors.js";
import { TRANSACTION_FAILED } from "../core/sending.js";
import { defaultStore } from "../core/storage.js";
import type { Account, Signer } from "../ethereum/signer.js";
import type { Popups } from "../popup/popup.js";
import { followInterrupted } from "../popup/recovery.js";
import type { Connection } from "./connection.js";

export interface Host {
  appName: string;
  popups: Popups;
  connection(): Promise<Connection>;
  /** Asks the user for a session, or only for the address if the app wants none. */
  connect(): Promise<unknown>;
}

/** Sends silently what the session allows, and asks in the pop-up for anything else. */
export class PopupSigner implements Signer {
  readonly store = defaultStore();
  private connecting: Promise<unknown> | undefined;

  private constructor(
    private readonly host: Host,
    private readonly connection: Connection,
  ) {}

  static async load(host: Host) {
    const connection = await host.connection();
    // Asked once, so that a request that must open a window never waits for the server first. A session that ends later fails its next call.
    await connection.connectedAddress(true).catch(() => undefined);
    return new PopupSigner(host, connection);
  }

  get server() {
    return this.connection.server;
  }

  get networks() {
    return this.connection.project.networks;
  }

  get network() {
    return this.connection.network;
  }

  watch(listener: () => void) {
    this.connection.changes.add(listener);
  }

  address() {
    return this.connection.connectedAddress(false);
  }

  /** Requests that come together share one window. */
  async connect() {
    await (this.connecting ??= this.host.connect().finally(() => (this.connecting = undefined)));
  }

  disconnect() {
    return this.connection.disconnect();
  }

  /** It does not ask, since it grants nothing: a session is for one network, and every window names its network. */
  switchTo(network: Network) {
    return this.connection.switchTo(network);
  }

  signMessage(account: Account, message: string) {
    return this.host.popups.ask("signMessage", () => Promise.resolve({ ...this.asking(account), message }));
  }

  signTypedData(account: Account, typedData: unknown) {
    return this.host.popups.ask("signTypedData", () => Promise.resolve({ ...this.asking(account), typedData }));
  }

  async send(account: Account, calls: readonly (EvmCall | Deployment)[], gasLimit?: string) {
    const session = this.connection.account(account.network);
    if (session?.address === account.address && session.getSessionStatus() === "VALID") {
      const known = calls.filter((call): call is EvmCall => call.to !== undefined && session.mayCall(call.to));
      // Only the server can judge selectors and limits. Neither refusal leaves a transaction that could run.
      const sent = known.length === calls.length ? await session.submit(known, { gasLimit }).catch(unlessOutsideSession) : undefined;
      if (sent) return sent.txnId;
    }
    const request = () => Promise.resolve({ ...this.asking(account), calls, gasLimit });
    const { txnId } = await this.host.popups.ask("send", request, (cut) => followInterrupted(this.server, cut, ({ state }) => state !== "quoted"));
    return txnId;
  }

  showActivity() {
    this.host.popups.show("activity");
  }

  private asking({ address, network }: Account) {
    return { appName: this.host.appName, network: network.id, address };
  }
}

function unlessOutsideSession(failure: unknown) {
  const isRefusal = failure instanceof KeysteadError && failure.reason === "CALL_NOT_ALLOWED" && failure.code !== TRANSACTION_FAILED;
  if (!isRefusal && !isSignedOut(failure)) throw failure;
  return undefined;
}
