import type { OnNetwork } from "./common.js";
import type { Summary } from "./scopes.js";

/** The native token has no address. Unless a token is `listed` in the server's settings, its symbol and decimals are its own claims. */
export interface ShownToken {
  address?: string;
  symbol?: string;
  decimals?: number;
  listed: boolean;
}

export interface WalletChange {
  kind: "out" | "in" | "allow" | "allow-all" | "revoke";
  token: ShownToken;
  /** The recipient, the sender or the spender. The contract that a deployment pays has no address yet. */
  party?: string;
  /** In base units, or how many of the item `tokenId`. */
  amount?: string;
  tokenId?: string;
}

export interface TransactionPreview {
  /** If false, `changes` has only what the calls themselves say. */
  simulated: boolean;
  changes: WalletChange[];
  /** How many more changes there are. */
  omitted: number;
  /** Payments that nobody can be expected to give back. */
  losses: { kind: "zero-address" | "token-contract"; token: ShownToken; party: string }[];
  approval: "not-needed" | "within-allowance" | "needed" | "needed-for-fee";
}

export interface SignedField {
  /** In a list, its position from 1. */
  name: string;
  kind: "address" | "number" | "amount" | "time" | "bool" | "text" | "bytes" | "struct" | "list";
  /** An amount is in base units of `token`, and a time is in seconds. */
  value?: string;
  fields?: SignedField[];
  token?: ShownToken;
  /** What a standard makes of a special value. */
  meaning?: string;
}

export interface TypedDataPreview {
  signed: { primaryType: string; domain: object; message: object };
  domain: SignedField[];
  message: SignedField[];
  session?: { summary: Summary; expiresAt: string };
}

export interface PreviewMethods {
  PreviewTransaction(request: { txnId: string }): TransactionPreview;
  PreviewTypedData(request: OnNetwork & { typedData: unknown }): TypedDataPreview;
}
