import type { AgentGrant } from "../api/agents.js";
import type { Amount, Page } from "../api/common.js";
import type { PublicMethod, RequestOf, Rpc } from "../api/methods.js";
import type { Family } from "../api/project.js";
import type { Call, Deployment, EvmCall, SendOptions, Status } from "../api/transactions.js";
import type { Wallet } from "../api/wallets.js";
import { invalidRequest, notSignedIn } from "../core/errors.js";
import { namesStarknet } from "../core/networks.js";
import { repeating } from "../core/retries.js";
import { isMined, prepare, type ExecutionOptions } from "../core/sending.js";
import { Server } from "../core/server.js";
import { defaultStore, type Store } from "../core/storage.js";
import { x402Signer } from "../core/x402.js";
import { EthereumProvider } from "../ethereum/provider.js";
import { CredentialSigner } from "./credential-signer.js";
import { Identities } from "./identities.js";
import { Passkeys } from "./passkeys.js";
import type { AppToken, OidcStart } from "./proofs.js";
import { SignIn } from "./sign-in.js";
import { Unfinished } from "./unfinished.js";
import { UserState } from "./user-state.js";

export interface ClientOptions {
  /** The Keystead server. */
  url: string;
  projectId: string;
  accessKey: string;
  /** The name or chain id of the network that methods use when they are given none. */
  network?: string | number;
  /** By default IndexedDB, and memory where there is none. It must be able to hold a `CryptoKey`. */
  store?: Store;
}

/** Both default to the client's own. */
export interface Target {
  network?: string | number;
  walletId?: string;
}

export interface WaitOptions extends Omit<ExecutionOptions, "mayBeAccepted"> {
  /** By default, until the transaction has succeeded in a block. One that is held waits for the guardians. */
  until?: (status: Status) => boolean;
  onStatus?: (status: Status) => void;
}

export type SendParams = Target & SendOptions & WaitOptions;

export interface SignInOptions {
  /** By default, the type that the client's network needs. */
  walletType?: Family;
  sessionLifetimeSeconds?: number;
}

/** One user's side of the wallet API, with the method names of the OMS SDK. */
export class KeysteadClient {
  readonly server: Server;
  /** Who is signed in, and its changes. */
  readonly auth: UserState;
  /** The steps of signing in, without the choice of a wallet. */
  readonly signIn: SignIn;
  /** Calls any signed method of the wallet API. */
  readonly call: Rpc;
  readonly identities: Identities;
  readonly passkeys: Passkeys;
  /** An EIP-1193 provider for the selected wallet. It needs a project that has `walletPage`. */
  readonly ethereum: EthereumProvider;
  private readonly unfinished: Unfinished;

  constructor(private readonly options: ClientOptions) {
    for (const field of ["url", "projectId", "accessKey"] as const) {
      if (typeof options[field] !== "string" || options[field].trim() === "") throw invalidRequest(`${field} is missing.`, field);
    }
    const store = options.store ?? defaultStore();
    this.server = new Server(options.url, options.projectId.trim(), options.accessKey.trim());
    this.auth = new UserState(this.server, store);
    this.signIn = new SignIn(this.server, this.auth, store);
    this.call = this.auth.call;
    this.identities = new Identities(this.server, this.call, store);
    this.passkeys = new Passkeys(this.server, this.call, this.signIn);
    this.unfinished = new Unfinished(this.call, this.server.projectId, store);
    const parts = { server: this.server, store, auth: this.auth, unfinished: this.unfinished };
    this.ethereum = new EthereumProvider(() => CredentialSigner.load(parts, options.network));
  }

  /** Calls any method of the wallet API that needs no credential. */
  callPublic<M extends PublicMethod>(method: M, request: RequestOf<M>) {
    return this.server.unsigned(method, request);
  }

  get walletAddress() {
    return this.auth.current.user?.wallet?.address;
  }

  startEmailAuth({ email }: { email: string }) {
    return this.signIn.startEmail(email);
  }

  /** Signs in, and selects the user's first wallet, which is created if there is none. */
  async completeEmailAuth({ code, ...options }: SignInOptions & { code: string }) {
    await this.signIn.completeEmail(code, options.sessionLifetimeSeconds);
    return this.useFirstWallet(options.walletType);
  }

  startOidcRedirectAuth(start: OidcStart) {
    return this.signIn.startOidc(start);
  }

  async completeOidcRedirectAuth({ callbackUrl, ...options }: SignInOptions & { callbackUrl: string }) {
    await this.signIn.completeOidc(new URL(callbackUrl).searchParams, options.sessionLifetimeSeconds);
    return this.useFirstWallet(options.walletType);
  }

  /** Signs in with a token of the app's own login, which works once. */
  async signInWithJwt({ token, ...options }: SignInOptions & { token: AppToken }) {
    await this.signIn.withJwt(token, options.sessionLifetimeSeconds);
    return this.useFirstWallet(options.walletType);
  }

  /** Works only on the wallet page's origin. */
  async signInWithPasskey(options: SignInOptions = {}) {
    await this.passkeys.signIn(options.sessionLifetimeSeconds);
    return this.useFirstWallet(options.walletType);
  }

  signOut() {
    return this.auth.signOut();
  }

  listWallets() {
    return allPages((page) => this.call("ListWallets", { page }), ({ wallets }) => wallets);
  }

  /** The user's wallets of a type. If there is none, one is created. */
  walletsOfType(type: Family) {
    // Each try lists first, and tabs take turns, so neither a lost reply nor a second tab makes a second wallet.
    const find = () =>
      repeating(async (): Promise<[Wallet, ...Wallet[]]> => {
        const [first, ...others] = (await this.listWallets()).filter((wallet) => wallet.type === type);
        return [first ?? (await this.call("CreateWallet", { type })).wallet, ...others];
      });
    const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks;
    return (async () => (locks ? await locks.request(`keystead wallets ${this.server.projectId}`, find) : find()))();
  }

  async useWallet({ walletId }: { walletId: string }) {
    return this.select((await this.call("UseWallet", { walletId })).wallet);
  }

  async createWallet({ type = this.family, ...rest }: Partial<RequestOf<"CreateWallet">> = {}) {
    return this.select((await this.call("CreateWallet", { type, ...rest })).wallet);
  }

  /** The selected wallet. A sign-in that was cut off before it selected one is finished here. */
  async wallet() {
    const { user } = await this.auth.loaded();
    if (!user) throw notSignedIn();
    return user.wallet ?? (await this.useFirstWallet()).wallet;
  }

  async getIdToken(request: Omit<RequestOf<"GetIDToken">, "walletId"> = {}) {
    return (await this.call("GetIDToken", { ...request, walletId: (await this.wallet()).id })).idToken;
  }

  async signMessage({ message, encoding, ...target }: Target & { message: string; encoding?: "utf-8" | "hex" }) {
    return (await this.call("SignMessage", { ...(await this.resolve(target)), message, encoding })).signature;
  }

  async signTypedData({ typedData, ...target }: Target & { typedData: unknown }) {
    return (await this.call("SignTypedData", { ...(await this.resolve(target)), typedData })).signature;
  }

  /** A signer for `@x402/evm` that pays from the wallet that is selected now. */
  async x402Signer() {
    const { id, address } = await this.wallet();
    return x402Signer(this.call, { walletId: id, address });
  }

  async isValidMessageSignature(request: RequestOf<"IsValidMessageSignature">) {
    return (await this.callPublic("IsValidMessageSignature", await this.withSigner(request))).isValid;
  }

  async isValidTypedDataSignature(request: RequestOf<"IsValidTypedDataSignature">) {
    return (await this.callPublic("IsValidTypedDataSignature", await this.withSigner(request))).isValid;
  }

  /** Without `to` it deploys a contract. */
  sendTransaction({ to, data, value, ...params }: SendParams & { to?: string; data?: string; value?: Amount }) {
    return this.sendCalls({ ...params, calls: [to === undefined ? { data: data ?? "", value } : { to, data, value }] });
  }

  callContract({ contractAddress, method, args, value, ...params }: SendParams & Pick<EvmCall, "args" | "value"> & { contractAddress: string; method: string }) {
    return this.sendCalls({ ...params, calls: [{ to: contractAddress, method, args, value }] });
  }

  /** Sends EVM or Starknet calls as one transaction, in which all take effect or none does. */
  async sendCalls({ calls, mode, gasLimit, idempotencyKey, ...params }: SendParams & { calls: readonly (Call | Deployment)[] }) {
    const target = await this.resolve(params);
    const { txnId, status } = await prepare(this.call, { ...target, mode, gasLimit: gasLimit?.toString(), idempotencyKey }, calls);
    return this.run({ ...target, txnId, idempotencyKey }, params, status !== "quoted");
  }

  /** Executes a quote, or goes on with one of `pendingTransactions`. A transaction runs once, however often this is called. */
  async execute({ txnId, ...params }: Target & WaitOptions & { txnId: string }) {
    return this.run({ ...(await this.resolve(params)), txnId }, params, false);
  }

  /** The wallet's transactions that this browser executed without seeing their end, as after a reload. */
  async pendingTransactions({ walletId }: Pick<Target, "walletId"> = {}) {
    return this.unfinished.of(walletId ?? (await this.wallet()).id);
  }

  getTransactionStatus({ txnId }: { txnId: string }) {
    return this.call("TransactionStatus", { txnId });
  }

  async listAccess({ walletId }: Pick<Target, "walletId"> = {}) {
    const id = walletId ?? (await this.wallet()).id;
    return allPages((page) => this.call("ListAccess", { walletId: id, page }), ({ credentials }) => credentials);
  }

  /** Gives an AI agent a bearer token for `/agent/mcp`. The token cannot be read again, and `revokeAccess` ends it. */
  async createAgent({ network, walletId, ...terms }: Target & Omit<AgentGrant, keyof Target>) {
    return this.call("CreateAgent", { ...terms, ...(await this.resolve({ network, walletId })) });
  }

  async revokeAccess({ targetCredentialId }: { targetCredentialId: string }) {
    await this.call("RevokeAccess", { walletId: (await this.wallet()).id, targetCredentialId });
  }

  private get family(): Family {
    return namesStarknet(String(this.options.network)) ? "starknet" : "ethereum";
  }

  private async useFirstWallet(type = this.family) {
    const wallets = await this.walletsOfType(type);
    return { ...(await this.select(wallets[0])), wallets };
  }

  private async select(wallet: Wallet) {
    await this.auth.select(wallet);
    return { walletAddress: wallet.address, wallet };
  }

  private async resolve({ network = this.options.network, walletId }: Target) {
    if (network === undefined) throw invalidRequest("network is missing. Give it here or to createClient.", "network");
    return { network: String(network), walletId: walletId ?? (await this.wallet()).id };
  }

  private async withSigner<R extends { network?: string; walletAddress?: string; walletId?: string }>(request: R): Promise<R> {
    const walletId = request.walletId ?? (request.walletAddress === undefined ? (await this.wallet()).id : undefined);
    return { ...request, network: request.network ?? this.options.network?.toString(), walletId };
  }

  private async run(transaction: Parameters<Unfinished["execute"]>[0], { until = isMined, onStatus, feeOption, signal }: WaitOptions, mayBeAccepted: boolean) {
    const isDone = (status: Status) => {
      onStatus?.(status);
      return until(status);
    };
    return { ...(await this.unfinished.execute(transaction, isDone, { feeOption, signal, mayBeAccepted })), txnId: transaction.txnId };
  }
}

async function allPages<R extends { page?: Page }, T>(read: (page?: Page) => Promise<R>, itemsOf: (reply: R) => T[]) {
  const items: T[] = [];
  let page: Page | undefined;
  do {
    const reply = await read(page);
    items.push(...itemsOf(reply));
    page = reply.page;
  } while (page?.cursor);
  return items;
}
