import type { Amount } from "../api/common.js";
import type { StarknetCall } from "../api/transactions.js";
import { invalidRequest, KeysteadError } from "../core/errors.js";
import { findNetwork, hexChainId } from "../core/networks.js";
import { isMined } from "../core/sending.js";
import { followInterrupted } from "../popup/recovery.js";
import type { Connection } from "../sessions/connection.js";
import type { Host } from "../sessions/popup-signer.js";

const UNLISTED_NETWORK = 112;
const CHAIN_ID_NOT_SUPPORTED = 117;
const UNKNOWN_ERROR = 163;
const FIRST_SERVER_CODE = 1000;

interface Events {
  accountsChanged: (accounts?: string[]) => void;
  networkChanged: (chainId?: string, accounts?: string[]) => void;
}

interface Params {
  chainId?: unknown;
  silent_mode?: boolean;
  calls?: { contract_address: string; entry_point: string; calldata?: Amount[] }[];
}

/** The Starknet wallet API, as `WalletAccount` of starknet.js expects it. Calls that the session allows are sent without a pop-up. */
export class StarknetWallet {
  readonly id = "keystead";
  readonly name = "Keystead";
  readonly version = "0.1.0";
  readonly icon = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'%3E%3Ccircle cx='1' cy='1' r='1' fill='%230b6b57'/%3E%3C/svg%3E";

  private readonly listeners: { [E in keyof Events]: Set<Events[E]> } = { accountsChanged: new Set(), networkChanged: new Set() };

  constructor(private readonly host: Host) {}

  /** The result's type follows from `type`, which callers such as starknet.js declare for themselves. */
  readonly request = async <T = unknown>({ type, params }: { type: string; params?: unknown }): Promise<T> => {
    try {
      return (await this.answer(type, ([params].flat()[0] ?? {}))) as T;
    } catch (failure) {
      if (!(failure instanceof KeysteadError) || (failure.code > 0 && failure.code < FIRST_SERVER_CODE)) throw failure;
      const code = failure.reason.startsWith("INVALID_") ? invalidRequest("").code : UNKNOWN_ERROR;
      throw new KeysteadError(failure.message, failure.reason, code, failure.details, failure.retryable);
    }
  };

  readonly on = <E extends keyof Events>(event: E, listener: Events[E]) => void this.listeners[event].add(listener);

  readonly off = <E extends keyof Events>(event: E, listener: Events[E]) => void this.listeners[event].delete(listener);

  /** Emits `accountsChanged`. A disconnection passes `undefined`, because starknet.js reads the first item even of an empty list. */
  announceAccount(address: string | undefined) {
    this.listeners.accountsChanged.forEach((listener) => listener(address === undefined ? undefined : [address]));
  }

  private async answer(type: string, params: Params) {
    const connection = await this.host.connection();
    if (connection.network.family !== "starknet") {
      throw new KeysteadError("This app's environment is not a Starknet network.", "INVALID_CONFIG", CHAIN_ID_NOT_SUPPORTED);
    }
    switch (type) {
      case "wallet_supportedWalletApi":
        return ["0.10.3"];
      case "wallet_supportedSpecs":
        return ["0.9", "0.10"];
      case "wallet_getPermissions":
        return (await accounts(connection)).length > 0 ? ["accounts"] : [];
      case "wallet_requestAccounts":
        if (!params.silent_mode && (await accounts(connection)).length === 0) await this.host.connect();
        return accounts(connection);
      case "wallet_requestChainId":
        return hexChainId(connection.network);
      case "wallet_switchStarknetChain":
        return this.switchChain(connection, params);
      case "wallet_addInvokeTransaction":
        return this.invoke(connection, params);
      case "wallet_signTypedData":
        return this.signTypedData(connection, params);
      default:
        throw new KeysteadError(`This wallet does not support ${type}.`, "NOT_FOUND", UNKNOWN_ERROR);
    }
  }

  private async switchChain(connection: Connection, { chainId, silent_mode }: Params) {
    if (typeof chainId !== "string") throw invalidRequest("chainId must be a hex id, or a name such as SN_MAIN.");
    const network = findNetwork(connection.project.networks, chainId);
    if (network?.family !== "starknet") throw new KeysteadError(`This wallet does not know the chain ${chainId}.`, "NOT_FOUND", UNLISTED_NETWORK);
    if (network.id === connection.network.id) return true;
    if (silent_mode) throw new KeysteadError("A switch needs the user's consent.", "AUTH_REQUIRED", CHAIN_ID_NOT_SUPPORTED);

    await this.host.popups.ask("switchChain", () => Promise.resolve({ appName: this.host.appName, network: network.id }));
    this.host.popups.cancelAll("The chain was switched.");
    await connection.account()?.cancelPending();
    const before = connection.address;
    await connection.switchTo(network);
    const { address } = connection;
    this.listeners.networkChanged.forEach((listener) => listener(hexChainId(network), address === undefined ? [] : [address]));
    if (address !== before) this.announceAccount(address);
    return true;
  }

  private async invoke(connection: Connection, params: Params) {
    if (!Array.isArray(params.calls) || params.calls.length === 0) throw invalidRequest("calls must list at least one call.");
    const calls = params.calls.map(
      (call): StarknetCall => ({ contractAddress: call.contract_address, entrypoint: call.entry_point, calldata: call.calldata }),
    );
    const account = connection.account();
    if (account?.getSessionStatus() === "VALID" && calls.every((call) => account.allows({ contract: call.contractAddress, selector: call.entrypoint }))) {
      return { transaction_hash: (await account.execute(calls)).transaction_hash };
    }
    const request = { ...this.asking(connection), calls };
    return this.host.popups.ask(
      "invoke",
      () => Promise.resolve(request),
      async (cut) => ({ transaction_hash: (await followInterrupted(connection.server, cut, isMined)).txnHash ?? "" }),
    );
  }

  private signTypedData(connection: Connection, typedData: Params) {
    const request = { ...this.asking(connection), typedData };
    return this.host.popups.ask("signTypedData", () => Promise.resolve(request));
  }

  private asking({ address, network }: Connection) {
    if (address === undefined) throw invalidRequest("No account is connected. Call wallet_requestAccounts first.");
    return { appName: this.host.appName, network: network.id, address };
  }
}

async function accounts(connection: Connection) {
  const address = await connection.connectedAddress(true);
  return address === undefined ? [] : [address];
}
