import type { Network } from "../api/project.js";
import type { Deployment, EvmCall } from "../api/transactions.js";
import { fromHex } from "../core/encoding.js";
import { invalidRequest, KeysteadError } from "../core/errors.js";
import { findNetwork } from "../core/networks.js";
import { prepare } from "../core/sending.js";
import { loadProject, type Server } from "../core/server.js";
import { readSignInMessage } from "../core/sign-in-message.js";
import type { Store } from "../core/storage.js";
import { Code, ProviderRpcError } from "../ethereum/errors.js";
import type { Account, Signer } from "../ethereum/signer.js";
import type { Unfinished } from "./unfinished.js";
import type { UserState } from "./user-state.js";

/** The parts of the client that its provider uses. */
interface Client {
  server: Server;
  store: Store;
  auth: UserState;
  unfinished: Unfinished;
}

/** Acts with the signed-in user's own credential, so it asks nobody. The app's screens are the consent. */
export class CredentialSigner implements Signer {
  readonly server: Server;
  readonly store: Store;

  private constructor(
    private readonly client: Client,
    readonly networks: readonly Network[],
    public network: Network,
  ) {
    this.server = client.server;
    this.store = client.store;
  }

  static async load(client: Client, nameOrId: string | number | undefined) {
    const { networks } = await loadProject(client.server.url, client.server.projectId);
    const network = findNetwork(networks, String(nameOrId));
    if (!network) throw invalidRequest("network must be the name or chain id of one of the server's networks.", "network");
    return new CredentialSigner(client, networks, network);
  }

  watch(listener: () => void) {
    this.client.auth.subscribe(listener);
  }

  async address() {
    return (await this.wallet())?.address;
  }

  connect() {
    return Promise.reject(new ProviderRpcError(Code.unauthorized, "Nobody is signed in with an Ethereum wallet. Call completeEmailAuth first."));
  }

  disconnect() {
    return this.client.auth.signOut();
  }

  switchTo(network: Network) {
    this.network = network;
    return Promise.resolve();
  }

  async signMessage(account: Account, message: string) {
    const origin = (globalThis.location as Location | undefined)?.origin;
    if (origin !== undefined && readSignInMessage(new TextDecoder().decode(fromHex(message)), origin).kind === "foreign") {
      throw new KeysteadError(`The sign-in message is not for ${origin}.`, "CALL_NOT_ALLOWED");
    }
    return (await this.client.auth.call("SignMessage", { ...(await this.target(account)), message, encoding: "hex" })).signature;
  }

  async signTypedData(account: Account, typedData: unknown) {
    return (await this.client.auth.call("SignTypedData", { ...(await this.target(account)), typedData })).signature;
  }

  async send(account: Account, calls: readonly (EvmCall | Deployment)[], gasLimit?: string) {
    const target = await this.target(account);
    const { txnId } = await prepare(this.client.auth.call, { ...target, gasLimit }, calls);
    await this.client.unfinished.execute({ ...target, txnId }, () => true, {});
    return txnId;
  }

  showActivity() {
    const page = `${this.server.url}/wallet/?project=${encodeURIComponent(this.server.projectId)}#activity`;
    (globalThis.window as Window | undefined)?.open(page, "_blank", "noopener");
  }

  private async wallet() {
    const wallet = (await this.client.auth.loaded()).user?.wallet;
    return wallet?.type === "ethereum" ? wallet : undefined;
  }

  private async target({ address, network }: Account) {
    const wallet = await this.wallet();
    if (wallet?.address !== address) throw new ProviderRpcError(Code.unauthorized, "The account has changed.");
    return { walletId: wallet.id, network: network.id };
  }
}
