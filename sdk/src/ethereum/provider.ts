import { cached } from "../core/cached.js";
import { Listeners } from "../core/listeners.js";
import { hexChainId } from "../core/networks.js";
import { asProviderError, Code, ProviderRpcError } from "./errors.js";
import { Methods } from "./methods.js";
import type { Signer } from "./signer.js";

export interface ProviderEvents {
  connect: [info: { chainId: string }];
  disconnect: [error: ProviderRpcError];
  chainChanged: [chainId: string];
  accountsChanged: [accounts: string[]];
  /** Never emitted, as there are no subscriptions. */
  message: [message: { type: string; data: unknown }];
}

export interface RequestArguments {
  method: string;
  params?: unknown;
}

type Listener<E extends keyof ProviderEvents> = (...values: ProviderEvents[E]) => void;

/** An EIP-1193 provider. */
export class EthereumProvider {
  readonly isKeystead = true;

  private readonly events: { [E in keyof ProviderEvents]: Listeners<ProviderEvents[E]> } = {
    connect: new Listeners(),
    disconnect: new Listeners(),
    chainChanged: new Listeners(),
    accountsChanged: new Listeners(),
    message: new Listeners(),
  };
  private readonly methods: () => Promise<Methods>;
  /** What the listeners were last told. */
  private told: { chainId: string; address?: string } | undefined;
  private reachable = false;
  private watched = false;

  constructor(loadSigner: () => Promise<Signer>) {
    this.methods = cached(async () => {
      const signer = await loadSigner();
      if (signer.network.family !== "ethereum") throw new ProviderRpcError(Code.chainDisconnected, "This app's network is not an EVM network.");
      this.told = { chainId: hexChainId(signer.network), address: await signer.address() };
      signer.watch(() => void this.announceChanges(signer));
      this.setReachable();
      return new Methods(signer);
    });
  }

  /** The result's type follows from `method`, which libraries such as viem declare for themselves. */
  readonly request = async <T = unknown>(request: RequestArguments): Promise<T> => {
    const { method, params } = (request as RequestArguments | undefined) ?? {};
    if (typeof method !== "string") throw new ProviderRpcError(Code.invalidRequest, "method must be a string.");
    let methods: Methods | undefined;
    try {
      methods = await this.methods();
      const result = await methods.answer(method, Array.isArray(params) ? params : params === undefined || params === null ? [] : [params]);
      if (!ANSWERED_LOCALLY.test(method)) this.setReachable();
      return result as T;
    } catch (failure) {
      const error = asProviderError(failure);
      if (error.code === Code.disconnected) this.setUnreachable(error);
      throw error;
    } finally {
      if (methods) await this.announceChanges(methods.signer);
    }
  };

  readonly on = <E extends keyof ProviderEvents>(event: E, listener: Listener<E>) => {
    (this.events[event] as Listeners<ProviderEvents[E]> | undefined)?.add(listener);
    // A listener must hear of a sign-in even if the app has requested nothing yet. A failure is reported by the first request.
    if (!this.watched) this.methods().catch(() => undefined);
    this.watched = true;
    return this;
  };

  readonly removeListener = <E extends keyof ProviderEvents>(event: E, listener: Listener<E>) => {
    (this.events[event] as Listeners<ProviderEvents[E]> | undefined)?.remove(listener);
    return this;
  };

  readonly off = this.removeListener;

  private async announceChanges(signer: Signer) {
    const address = await signer.address().catch(() => this.told?.address);
    const before = this.told;
    this.told = { chainId: hexChainId(signer.network), address };
    if (this.told.chainId !== before?.chainId) this.events.chainChanged.emit(this.told.chainId);
    if (address !== before?.address) this.events.accountsChanged.emit(address === undefined ? [] : [address.toLowerCase()]);
  }

  private setReachable() {
    if (this.reachable || !this.told) return;
    this.reachable = true;
    this.events.connect.emit({ chainId: this.told.chainId });
  }

  /** The code tells wagmi and others that the account is still connected, and that the server may come back. */
  private setUnreachable({ message }: ProviderRpcError) {
    if (!this.reachable) return;
    this.reachable = false;
    this.events.disconnect.emit(new ProviderRpcError(Code.tryAgainLater, message));
  }
}

const ANSWERED_LOCALLY = /^(eth_(chainId|accounts|coinbase|requestAccounts)|net_version|wallet_(\w+Permissions|\w+Chain|getCapabilities))$/;
