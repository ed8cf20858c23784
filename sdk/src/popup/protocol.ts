// The messages that an app and the wallet's pop-up exchange through `postMessage`. An app keeps the SDK that it was built with, so each
// side must work with an older release of the other.
import type { Amount } from "../api/common.js";
import type { AllowedMethod, SpendLimit } from "../api/scopes.js";
import type { Deployment, EvmCall, StarknetCall } from "../api/transactions.js";
import type { Signature } from "../api/wallets.js";

export interface ApprovalRequest {
  tokenAddress: string;
  amount: Amount;
  spender: string;
}

interface BaseRequest {
  appName: string;
  network: string;
}

export interface Requests {
  connect: BaseRequest & {
    credentialId: string;
    validityDays: number;
    allowedMethods: readonly AllowedMethod[];
    spendLimits: readonly SpendLimit[];
    recipients?: readonly string[];
    approvalRequests: readonly ApprovalRequest[];
  };
  /** Connects with no session, so the app learns only the address. */
  shareAddress: BaseRequest;
  switchChain: BaseRequest;
  /** `message` is hex. */
  signMessage: BaseRequest & { address: string; message: string };
  signTypedData: BaseRequest & { address: string; typedData: unknown };
  /** Is answered once the transaction has succeeded in a block. */
  invoke: BaseRequest & { address: string; calls: readonly StarknetCall[] };
  /** Is answered once the server has accepted the transaction. */
  send: BaseRequest & { address: string; calls: readonly (EvmCall | Deployment)[]; gasLimit?: string };
}

export interface GrantedSession {
  walletId: string;
  address: string;
  expiresAt: string;
  guardiansAsked: boolean;
}

export interface Results {
  /** `recipientsKept` is absent from a wallet page that does not know `recipients`. */
  connect: GrantedSession & { approvalTransactionHash?: string; recipientsKept?: boolean };
  shareAddress: { address: string };
  switchChain: true;
  signMessage: string;
  signTypedData: Signature;
  invoke: { transaction_hash: string };
  send: { txnId: string };
}

export type Kind = keyof Requests;

export type RequestMessage = { [K in Kind]: { keystead: "request"; kind: K; request: Requests[K] } }[Kind];

export type ToWallet =
  | RequestMessage
  /** The answer to a repeated `ready`. An older SDK answers with its request again. */
  | { keystead: "present" }
  /** The app's page is being left. */
  | { keystead: "leaving" };

/** What the pop-up is about to do with the user's consent. If the window then closes, the app asks the server what became of it. */
export interface Work {
  session?: GrantedSession;
  /** The transactions to execute, in order. The last one may not have been executed yet. */
  txnIds?: readonly string[];
  /** Whether more transactions are to follow. */
  incomplete?: boolean;
}

export type ToApp =
  /** With `again`, it only asks whether the app is still there. */
  | { keystead: "ready"; again?: boolean }
  /** Without a `txnId`: nothing is under way any more. An older SDK reads only that field. */
  | ({ keystead: "sending"; txnId?: string } & Work)
  /** With `keepOpen`, the window still has something to tell the user. */
  | { keystead: "result"; result: Results[Kind]; keepOpen?: boolean }
  | { keystead: "error"; message: string; reason: string; code: number; details?: Record<string, unknown>; keepOpen?: boolean };
