import { isSignedOut, KeysteadError } from "../core/errors.js";

/** The codes of EIP-1193, EIP-1474, EIP-3326 and EIP-5792. */
export const Code = {
  reverted: 3,
  tryAgainLater: 1013,
  refused: 4001,
  unauthorized: 4100,
  unsupported: 4200,
  disconnected: 4900,
  chainDisconnected: 4901,
  unknownChain: 4902,
  unsupportedCapability: 5700,
  unsupportedChain: 5710,
  duplicateId: 5720,
  unknownId: 5730,
  tooLarge: 5740,
  notAtomic: 5760,
  unavailable: -32002,
  rejected: -32003,
  limitExceeded: -32005,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
} as const;

/** An error of EIP-1193. Its `data` has Keystead's `reason` and details, except for a revert or an error of the node. */
export class ProviderRpcError extends Error {
  override readonly name = "ProviderRpcError";

  constructor(
    readonly code: number,
    message: string,
    readonly data?: unknown,
  ) {
    super(message);
  }
}

export const invalidParams = (field: string, problem: string) => new ProviderRpcError(Code.invalidParams, `${field} ${problem}`, { reason: "INVALID_REQUEST", field });

const BY_REASON: Partial<Record<string, number>> = {
  USER_REFUSED: Code.refused,
  APPROVAL_REFUSED: Code.refused,
  APPROVAL_REQUIRED: Code.unauthorized,
  CALL_NOT_ALLOWED: Code.unauthorized,
  GUARDIAN_REQUIRED: Code.unauthorized,
  WALLET_LOCKED: Code.unauthorized,
  POPUP_BLOCKED: Code.unavailable,
  NETWORK_ERROR: Code.disconnected,
  INVALID_CONFIG: Code.chainDisconnected,
  INVALID_REQUEST: Code.invalidParams,
  INVALID_ADDRESS: Code.invalidParams,
  INVALID_AMOUNT: Code.invalidParams,
  BATCH_LIMIT_EXCEEDED: Code.tooLarge,
  RATE_LIMITED: Code.limitExceeded,
  SIMULATION_FAILED: Code.reverted,
  SLIPPAGE_EXCEEDED: Code.reverted,
  INSUFFICIENT_BALANCE: Code.rejected,
  PAYMASTER_ERROR: Code.rejected,
  QUOTE_EXPIRED: Code.rejected,
  TX_FAILED: Code.rejected,
};

export function asProviderError(failure: unknown) {
  if (failure instanceof ProviderRpcError) return failure;
  if (!(failure instanceof KeysteadError)) return new ProviderRpcError(Code.internal, failure instanceof Error ? failure.message : String(failure));
  const code = isSignedOut(failure) ? Code.unauthorized : (BY_REASON[failure.reason] ?? Code.internal);
  // Libraries read the `data` of a revert as the contract's own bytes.
  const data = code === Code.reverted ? undefined : { ...failure.details, reason: failure.reason };
  return new ProviderRpcError(code, failure.message, data);
}
