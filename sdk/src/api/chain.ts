import type { TransactionState } from "./transactions.js";

/** A receipt as EIP-5792 gives it, in hex, with only the logs of the wallet's own calls. */
export interface CallsReceipt {
  logs: { address: string; data: string; topics: string[] }[];
  status: string;
  blockHash: string;
  blockNumber: string;
  gasUsed: string;
  transactionHash: string;
}

export interface CallsStatus {
  network: string;
  state: TransactionState;
  /** 100 is pending, 200 succeeded, 400 never included, and 500 reverted. */
  status: number;
  txnHash?: string;
  contractAddress?: string;
  reason?: string;
  message?: string;
  receipts?: CallsReceipt[];
}

export interface ChainMethods {
  ReadChain(request: { network: string; method: string; params?: unknown }): { result?: unknown; error?: { code: number; message: string; data?: unknown } };
  GetCallsStatus(request: { txnId: string }): CallsStatus;
}
