import { invalidRequest, KeysteadError, outcomeUnknown } from "./errors.js";
import type { Network } from "./server.js";

export type Amount = string | number | bigint;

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

export type Call = StarknetCall | EvmCall;

export interface Quote {
  txnId: string;
  sponsored: boolean;
  feeOptions: { displayValue: string; token: { symbol: string } }[];
}

export interface Status {
  state: string;
  txnHash?: string;
}

/** Calls a method of the wallet API, signing the request with one credential. */
export type Rpc = <T>(method: string, request?: object) => Promise<T>;

/** The codes for a transaction that failed, and for a quote that expired. */
const ENDED = [7306, 7309];
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 3000;

/** The server checks each type against the signature, and takes the word "tuple" for any tuple. */
function argumentTypes(signature: string) {
  let list = /\((.*)\)/s.exec(signature)?.[1] ?? "";
  while (/\([^()]*\)/.test(list)) list = list.replace(/(tuple)?\([^()]*\)/g, "tuple");
  return list.split(",").map((parameter) => parameter.trim().split(/\s/)[0]);
}

export function prepare(rpc: Rpc, network: Network, walletId: string, calls: readonly Call[], mode?: string) {
  const target = { network: network.id, walletId, mode };
  if (network.family === "starknet") return rpc<Quote>("PrepareStarknetTransaction", { ...target, calls });
  const [call] = calls;
  if (!call || calls.length > 1 || !("to" in call)) throw invalidRequest("An EVM transaction is one call, with a `to`.");
  const value = call.value?.toString();
  if (!call.method) return rpc<Quote>("PrepareEthereumTransaction", { ...target, to: call.to, value, data: call.data });
  const types = argumentTypes(call.method);
  const args = call.args?.map((each, index) => ({ type: types[index] ?? "", value: each }));
  return rpc<Quote>("PrepareEthereumContractCall", { ...target, contract: call.to, method: call.method, args, value });
}

/**
 * Executes a quote, and polls its status until `isDone` returns true. `Execute` is idempotent, so it is retried after a network error. Once
 * the server may have accepted it, this fails only if the server reports that the transaction failed, or with `OUTCOME_UNKNOWN`.
 */
export async function execute(rpc: Rpc, txnId: string, isDone: (status: Status) => boolean): Promise<Status> {
  let method = "Execute";
  let mayBeAccepted = false;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
    try {
      const status = await rpc<Status>(method, { txnId });
      if (isDone(status)) return status;
      method = "TransactionStatus";
    } catch (failure) {
      if (!(failure instanceof KeysteadError) || ENDED.includes(failure.code)) throw failure;
      const unclear = failure.reason === "NETWORK_ERROR" || failure.reason === "UNKNOWN";
      if (!unclear && !mayBeAccepted) throw failure;
      if (!unclear && !failure.retryable) throw outcomeUnknown(txnId, failure.message);
    }
    mayBeAccepted = true;
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

export const isMinedOrHeld = (status: Status) => status.txnHash !== undefined || status.state === "held";
