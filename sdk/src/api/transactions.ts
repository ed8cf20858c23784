import type { Amount, OnNetwork, Page } from "./common.js";

export interface StarknetCall {
  contractAddress: string;
  entrypoint: string;
  calldata?: readonly Amount[];
}

/** Either a method's signature with its arguments, or call data. */
export interface EvmCall {
  to: string;
  method?: string;
  args?: readonly unknown[];
  data?: string;
  value?: Amount;
}

/** `data` is the init code, followed by the constructor's encoded arguments. */
export interface Deployment {
  to?: undefined;
  data: string;
  value?: Amount;
}

export type Call = StarknetCall | EvmCall;

export interface SendOptions {
  /** `relayer`, the default, has the project pay where it can. */
  mode?: "relayer" | "native";
  /** The least gas that the calls get, on an EVM chain. */
  gasLimit?: Amount;
  /** Requests with the same key pay at most once. */
  idempotencyKey?: string;
}

export interface Quote {
  txnId: string;
  status: string;
  sponsored: boolean;
  feeOptions: { value: string; displayValue: string; token: { symbol: string; decimals?: number; contractAddress?: string } }[];
  expiresAt: string;
}

export type TransactionState = "quoted" | "held" | "queued" | "sent" | "included" | "executed" | "expired" | "failed";

export interface Status {
  status: string;
  state: TransactionState;
  final: boolean;
  /** Present while it is in a block and has succeeded there. */
  txnHash?: string;
  blockNumber?: number;
  sender?: string;
  hashes?: string[];
  fee?: { max?: string; paid?: string };
  waitingFor?: string;
  cancelRequested?: boolean;
  contractAddress?: string;
}

export interface ListedTransaction extends Status {
  txnId: string;
  preparedAt: string;
  executedAt: string;
  bySession: boolean;
  calls: { to?: string; value?: string; data?: string; initCode?: string; contractAddress?: string }[];
  idempotencyKey?: string;
  failure?: string;
}

export interface TransactionFilter {
  states?: TransactionState[];
  since?: string;
  until?: string;
  address?: string;
  txnHash?: string;
  idempotencyKey?: string;
  bySession?: boolean;
}

type Prepare = OnNetwork & SendOptions;

export interface ContractCall {
  method: string;
  args?: readonly { type: string; value: unknown }[];
  value?: Amount;
}

export interface TransactionMethods {
  PrepareEthereumTransaction(request: Prepare & { to?: string; value?: Amount; data?: string }): Quote;
  PrepareEthereumContractCall(request: Prepare & ContractCall & { contract: string }): Quote;
  PrepareEthereumCalls(request: Prepare & { calls: readonly ({ to: string; data?: string } & Partial<ContractCall>)[] }): Quote;
  PrepareStarknetTransaction(request: Omit<Prepare, "gasLimit"> & { calls: readonly StarknetCall[] }): Quote;
  Execute(request: { txnId: string; feeOption?: { token: string } }): Status;
  TransactionStatus(request: { txnId: string }): Status;
  CancelTransaction(request: { txnId: string }): Status;
  SpeedUpTransaction(request: { txnId: string }): Status;
  ListTransactions(request: OnNetwork & { filter?: TransactionFilter; page?: Page }): { transactions: ListedTransaction[]; page?: Page };
  CancelQuotes(request: OnNetwork): { cancelled: number };
}
