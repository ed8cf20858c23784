// The messages that an app and the wallet's pop-up exchange through `postMessage`.
import type { Amount, StarknetCall } from "../core/sending.js";

export interface AllowedMethod {
  contract: string;
  /** An entry point's name on Starknet. On an EVM chain, a signature or four bytes. */
  selector: string;
}

export interface SpendLimit {
  /** A contract, or `native`. */
  token: string;
  amount: Amount;
  /** A rolling window, such as `1h` or `1d`. Without it the limit is for the session's whole life. */
  period?: string;
}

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
  switchChain: BaseRequest;
  signTypedData: BaseRequest & { address: string; typedData: unknown };
  invoke: BaseRequest & { address: string; calls: readonly StarknetCall[] };
}

export interface Results {
  /** `recipientsKept` is absent from a wallet page that does not know `recipients`. */
  connect: { walletId: string; address: string; expiresAt: string; approvalTransactionHash?: string; guardiansAsked: boolean; recipientsKept?: boolean };
  switchChain: true;
  signTypedData: string[];
  invoke: { transaction_hash: string };
}

export type Kind = keyof Requests;

export type ToWallet = { [K in Kind]: { keystead: "request"; kind: K; request: Requests[K] } }[Kind];

export type ToApp =
  | { keystead: "ready" }
  /** The user has agreed to send. Without a `txnId`: that transaction has failed, and so will not run. */
  | { keystead: "sending"; txnId?: string }
  | { keystead: "result"; result: Results[Kind] }
  | { keystead: "error"; message: string; reason: string; code: number };
