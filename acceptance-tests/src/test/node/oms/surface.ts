// What the suite uses of the OMS SDK. The SDK is loaded at run time, so its own declarations are out of tsc's reach.
import type { Abi, Address, Hex } from "viem";

export interface Network {
  id: number;
  name: string;
}

export interface Wallet {
  id: string;
  address: Address;
  reference?: string;
}

export interface Grant {
  credentialId: string;
  expiresAt: string;
  isCaller: boolean;
}

export interface Active {
  walletAddress: Address;
  wallet: Wallet;
}

export interface Selection {
  wallets: Wallet[];
  selectWallet(choice: { walletId: string }): Promise<Active>;
  createAndSelectWallet(wallet: { reference: string }): Promise<Active>;
}

export interface FeeOffer {
  feeOption: { token: { symbol: string; type: string }; value: string };
  selection: unknown;
  availableRaw?: string;
}

export interface SendOptions {
  network: Network;
  mode?: "relayer" | "native";
  selectFeeOption?: (offers: FeeOffer[]) => unknown;
  waitForStatus?: boolean;
}

export interface Sent {
  txnId: string;
  status: string;
  txnHash?: Hex;
}

export interface Balance {
  contractAddress?: string;
  balance: string;
  contractInfo?: { name: string; symbol: string; decimals: number };
}

export interface SdkError extends Error {
  code: string;
  retryable?: boolean;
  upstreamError?: { code?: number };
}

type Payload = { value: bigint } | { data: Hex } | { abi: Abi; functionName: string; args: unknown[] };
type Signed = { network?: Network; walletAddress?: Address; walletId?: string; signature: Hex };
type Redirect = { provider: string; redirectUri: string; relayRedirectUri?: string };

export interface WalletClient {
  session: { walletAddress?: Address; expiresAt?: string; loginType?: string; sessionEmail?: string };
  onSessionExpired(listener: (event: { session: WalletClient["session"] }) => void): () => void;
  startEmailAuth(request: { email: string }): Promise<void>;
  completeEmailAuth(request: { code: string; walletSelection: "manual" }): Promise<Selection>;
  completeEmailAuth(request: { code: string; sessionLifetimeSeconds?: number }): Promise<Active & { credential: Grant }>;
  startOidcRedirectAuth(request: Redirect): Promise<{ url: string }>;
  completeOidcRedirectAuth(request: { callbackUrl: string; walletSelection: "manual" }): Promise<Selection>;
  completeOidcRedirectAuth(request: { callbackUrl: string }): Promise<Active>;
  signInWithOidcRedirect(request: {
    provider: string;
    currentUrl: string;
    assignUrl: (url: string) => void;
    replaceUrl: (url: string) => void;
  }): Promise<Active | undefined>;
  signOut(): Promise<void>;
  listWallets(): Promise<Wallet[]>;
  useWallet(choice: { walletId: string }): Promise<Active>;
  createWallet(wallet?: { reference: string }): Promise<Active>;
  getIdToken(request?: { ttlSeconds?: number; customClaims: Record<string, unknown> }): Promise<string>;
  signMessage(request: { network: Network; message: string }): Promise<Hex>;
  signTypedData(request: { network: Network; typedData: unknown }): Promise<Hex>;
  isValidMessageSignature(request: Signed & { message: string }): Promise<boolean>;
  isValidTypedDataSignature(request: Signed & { typedData: unknown }): Promise<boolean>;
  sendTransaction(request: SendOptions & Payload & { to: Address }): Promise<Sent>;
  callContract(
    request: SendOptions & { contractAddress: Address; method: string; args: { type: string; value: unknown }[] },
  ): Promise<Sent>;
  getTransactionStatus(request: { txnId: string }): Promise<Omit<Sent, "txnId">>;
  listAccess(): Promise<Grant[]>;
  listAccessPages(request: { pageSize: number }): AsyncIterable<{ grants: Grant[] }>;
  revokeAccess(request: { targetCredentialId: string }): Promise<void>;
}

export interface Client {
  wallet: WalletClient;
  indexer: {
    getTokenBalances(query: {
      network: Network;
      walletAddress: Address;
      contractAddress?: Address;
      includeMetadata: boolean;
    }): Promise<{ balances: Balance[] }>;
    getNativeTokenBalance(query: { network: Network; walletAddress: Address }): Promise<Balance | undefined>;
  };
}

export interface Sdk {
  OMSClient: new (settings: object) => Client;
  MemoryStorageManager: new () => object;
  WebCryptoP256CredentialSigner: new () => object;
  EthereumPrivateKeyCredentialSigner: new (privateKey: Uint8Array) => object;
  FeeOptionSelector: { firstAvailable: (offers: FeeOffer[]) => unknown };
  supportedNetworks: Network[];
}
