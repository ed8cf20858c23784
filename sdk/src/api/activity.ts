import type { OfWallet } from "./common.js";
import type { TransactionState } from "./transactions.js";

export interface ActivityToken {
  contractType: "NATIVE" | "ERC20" | "ERC721" | "ERC1155";
  address?: string;
  symbol?: string;
  decimals?: number;
  /** The native token and the configured ones are verified. Any other token's symbol is its own claim. */
  verified: boolean;
}

export interface ActivityTransfer {
  direction: "in" | "out" | "self";
  counterparty?: string;
  token: ActivityToken;
  tokenId?: string;
  amount: string;
  deposit?: { id: string; status: "seen" | "confirmed" };
  spam: boolean;
}

export interface SentDetails {
  txnId: string;
  status: "pending" | "executed" | "failed" | "cancelled";
  state: TransactionState;
  final: boolean;
  waitingFor?: string;
  contractAddress?: string;
  failure?: { reason: string; message: string };
  requested: ActivityTransfer[];
  calls: { to?: string; method?: string }[];
  fee: { payer: "wallet" | "project"; token: ActivityToken; quoted: string; paid?: string };
  relayed: boolean;
  bySession: boolean;
}

export interface ActivityItem {
  id: string;
  kind: "sent" | "received" | "outgoing";
  network: string;
  caip2: string;
  time: string;
  txnHash?: string;
  blockNumber?: number;
  blockTime?: string;
  transfers?: ActivityTransfer[];
  truncated: boolean;
  spam: boolean;
  sent?: SentDetails;
}

export interface ActivityMethods {
  ListActivity(request: OfWallet & { network?: string; cursor?: string; limit?: number; includeSpam?: boolean }): {
    items: ActivityItem[];
    nextCursor?: string;
    complete: boolean;
  };
}
