import type { CallsStatus } from "../api/chain.js";
import type { OnNetwork } from "../api/common.js";
import type { Rpc } from "../api/methods.js";
import type { Call, Deployment, EvmCall, Quote, SendOptions, StarknetCall, Status } from "../api/transactions.js";
import { invalidRequest, KeysteadError, outcomeUnknown } from "./errors.js";
import { Backoff, isUnclear, repeating } from "./retries.js";
import type { Server } from "./server.js";

export const TRANSACTION_FAILED = 7306;
const QUOTE_EXPIRED = 7309;

/** The server checks each type against the signature, and takes the word "tuple" for any tuple. */
function argumentTypes(signature: string) {
  let list = /\((.*)\)/s.exec(signature)?.[1] ?? "";
  while (/\([^()]*\)/.test(list)) list = list.replace(/(tuple)?\([^()]*\)/g, "tuple");
  return list.split(",").map((parameter) => parameter.trim().split(/\s/)[0]);
}

function byMethod(method: string, { args, value }: EvmCall) {
  const types = argumentTypes(method);
  return { method, args: args?.map((each, index) => ({ type: types[index] ?? "", value: each })), value: value?.toString() };
}

const byData = ({ data, value }: EvmCall | Deployment) => ({ data, value: value?.toString() });
const isStarknetCall = (call: Call | Deployment): call is StarknetCall => "entrypoint" in call || "contractAddress" in call;

function quote(rpc: Rpc, target: OnNetwork & SendOptions, calls: readonly (Call | Deployment)[]): Promise<Quote> {
  const evm = calls.filter((call): call is EvmCall | Deployment => !isStarknetCall(call));
  const [first] = evm;
  if (calls.length === 0) throw invalidRequest("calls must list at least one call.", "calls");
  if (!first) return rpc("PrepareStarknetTransaction", { ...target, calls: calls.filter(isStarknetCall) });
  if (evm.length < calls.length) throw invalidRequest("calls mixes Starknet calls with EVM calls.", "calls");
  if (evm.length === 1) {
    return first.to !== undefined && first.method
      ? rpc("PrepareEthereumContractCall", { ...target, contract: first.to, ...byMethod(first.method, first) })
      : rpc("PrepareEthereumTransaction", { ...target, to: first.to, ...byData(first) });
  }
  const batch = evm.map((call, index) => {
    if (call.to === undefined) throw invalidRequest(`calls[${index}].to is missing. A deployment must be sent alone.`, `calls[${index}].to`);
    return { to: call.to, ...(call.method ? byMethod(call.method, call) : byData(call)) };
  });
  return rpc("PrepareEthereumCalls", { ...target, calls: batch });
}

/** Quotes calls as one transaction. A quote holds nothing and sends nothing, so a lost reply is simply asked for again. */
export const prepare = (rpc: Rpc, target: OnNetwork & SendOptions, calls: readonly (Call | Deployment)[]) => repeating(async () => quote(rpc, target, calls));

export interface ExecutionOptions {
  /** A token of the quote's `feeOptions`, by symbol or address. By default the first pays. */
  feeOption?: { token: string };
  /** Stops the waiting, with `OUTCOME_UNKNOWN`. It does not stop the transaction. */
  signal?: AbortSignal;
  /** Whether an earlier `Execute`, such as one from before a reload, may have reached the server. */
  mayBeAccepted?: boolean;
}

/**
 * Executes a quote, and polls its status until `isDone` returns true. `Execute` is idempotent, so it is retried after a network error. Once
 * the server may have accepted it, this fails only if the server reports that the transaction failed, or with `OUTCOME_UNKNOWN`.
 */
export async function execute(rpc: Rpc, txnId: string, isDone: (status: Status) => boolean, options: ExecutionOptions = {}): Promise<Status> {
  const { feeOption, signal } = options;
  const backoff = new Backoff();
  let { mayBeAccepted = false } = options;
  let accepted = false;
  if (!mayBeAccepted) signal?.throwIfAborted();
  while (!signal?.aborted) {
    let passing: KeysteadError | undefined;
    const status: Status | undefined = await (accepted ? rpc("TransactionStatus", { txnId }) : rpc("Execute", { txnId, feeOption })).catch((failure: unknown) => {
      if (!(failure instanceof KeysteadError)) throw mayBeAccepted ? outcomeUnknown(txnId, String(failure)) : failure;
      if (failure.code === TRANSACTION_FAILED || failure.code === QUOTE_EXPIRED) throw failure;
      if (!isUnclear(failure) && !mayBeAccepted) throw failure;
      if (!isUnclear(failure) && !failure.retryable) throw outcomeUnknown(txnId, failure.message);
      passing = failure;
      return undefined;
    });
    if (status && isDone(status)) return status;
    accepted ||= status !== undefined;
    mayBeAccepted = true;
    await backoff.wait(passing, signal);
  }
  throw outcomeUnknown(txnId, "The wait was stopped.");
}

export const isMined = (status: Pick<Status, "txnHash">) => status.txnHash !== undefined;
export const isMinedOrHeld = (status: Pick<Status, "txnHash" | "state">) => isMined(status) || status.state === "held";

const PENDING = 100;
const SUCCEEDED = 200;

/**
 * Polls a transaction that another credential executes, such as the pop-up's, until `isDone` returns true. It fails as `execute` does. A
 * quote counts as pending until it expires, since its `Execute` may still be on its way.
 */
export async function follow(server: Server, txnId: string, isDone: (status: CallsStatus) => boolean): Promise<CallsStatus> {
  const backoff = new Backoff();
  for (;;) {
    let passing: KeysteadError | undefined;
    const status = await server.unsigned("GetCallsStatus", { txnId }).catch((failure: unknown) => {
      if (!(failure instanceof KeysteadError && (failure.retryable || isUnclear(failure)))) throw outcomeUnknown(txnId, "Its status cannot be read.");
      passing = failure;
    });
    if (status && status.status !== PENDING && status.status !== SUCCEEDED) {
      const expired = status.state === "expired";
      const reason = status.reason ?? (expired ? "QUOTE_EXPIRED" : "TX_FAILED");
      throw new KeysteadError(status.message ?? "The transaction did not take place.", reason, expired ? QUOTE_EXPIRED : TRANSACTION_FAILED, { txnId });
    }
    if (status && isDone(status)) return status;
    await backoff.wait(passing);
  }
}
