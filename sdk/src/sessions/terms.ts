import type { Network } from "../api/project.js";
import type { SessionTerms, SpendLimit } from "../api/scopes.js";
import { invalidRequest } from "../core/errors.js";
import { sameAddress } from "../core/networks.js";
import type { ApprovalRequest } from "../popup/protocol.js";

const EVM_ADDRESS = /^\s*0x[\da-f]{40}\s*$/i;
const FELT = /^\s*0x[\da-f]{1,64}\s*$/i;
const SECONDS: Partial<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

const isNative = (token: string) => token.trim().toLowerCase() === "native";
const isEvmSelector = (selector: string) => /\(|^\s*0x([\da-f]{8})?\s*$/i.test(selector);

/** The selector counts too, so that an EVM address with a digit missing is reported as that. */
export const isForStarknet = ({ allowedMethods }: SessionTerms) =>
  allowedMethods.some(({ contract, selector }) => !EVM_ADDRESS.test(contract) && !isEvmSelector(selector));

function requireAddress({ family }: Network, address: unknown, field: string) {
  if (typeof address === "string" && (family === "ethereum" ? EVM_ADDRESS : FELT).test(address)) return;
  throw invalidRequest(`${field} must be 0x and ${family === "ethereum" ? "40" : "up to 64"} hex digits.`, field);
}

function requireAmount(amount: unknown, field: string) {
  const valid = typeof amount === "number" ? Number.isSafeInteger(amount) && amount >= 0 : /^\s*(\d+|0x[\da-f]+)\s*$/i.test(String(amount));
  if (!valid || BigInt(amount as string) >> 256n > 0n) throw invalidRequest(`${field} must be a whole number of the token's smallest unit.`, field);
}

/** Finds the mistakes that need no server, before the user is asked to sign in. */
export function requireValid(network: Network, terms: SessionTerms, approvals: readonly ApprovalRequest[]) {
  terms.allowedMethods.forEach(({ contract }, index) => requireAddress(network, contract, `sessionParams.allowedMethods[${index}].contract`));
  terms.recipients?.forEach((recipient, index) => requireAddress(network, recipient, `sessionParams.recipients[${index}]`));
  terms.spendLimits?.forEach(({ token, amount }, index) => {
    if (!isNative(String(token))) requireAddress(network, token, `sessionParams.spendLimits[${index}].token`);
    requireAmount(amount, `sessionParams.spendLimits[${index}].amount`);
  });
  requireValidApprovals(network, approvals);
}

const MAX_APPROVALS = 10;

export function requireValidApprovals(network: Network, approvals: readonly ApprovalRequest[]) {
  if (approvals.length > MAX_APPROVALS) throw invalidRequest(`approvalRequests may have ${MAX_APPROVALS} items at most.`, "approvalRequests");
  approvals.forEach(({ tokenAddress, spender, amount }, index) => {
    requireAddress(network, tokenAddress, `approvalRequests[${index}].tokenAddress`);
    requireAddress(network, spender, `approvalRequests[${index}].spender`);
    requireAmount(amount, `approvalRequests[${index}].amount`);
  });
}

function seconds(period = "") {
  const [, count, unit = ""] = /^\s*(\d+)\s*([smhd])\s*$/.exec(period.toLowerCase()) ?? [];
  return count === undefined ? period : Number(count) * (SECONDS[unit] ?? 0);
}

/** Whether a session with the `granted` limits and recipients can do all that one with the `wanted` ones could. */
export function coversLimits(network: Network, granted: Omit<SessionTerms, "allowedMethods">, wanted: SessionTerms) {
  // On Starknet the native token is also a contract.
  const native = network.family === "starknet" ? network.tokens.find(({ symbol }) => symbol === network.symbol)?.address : undefined;
  const tokenOf = ({ token }: SpendLimit) => (isNative(token) ? (native ?? "native") : token);
  const sameToken = (one: SpendLimit, other: SpendLimit) => tokenOf(one) === tokenOf(other) || sameAddress(tokenOf(one), tokenOf(other));
  const isWithin = (asked: SpendLimit, limit: SpendLimit) =>
    sameToken(asked, limit) && seconds(asked.period) === seconds(limit.period) && BigInt(asked.amount) <= BigInt(limit.amount);

  const { spendLimits: limits = [], recipients } = granted;
  const { spendLimits: asked = [] } = wanted;
  return (
    // A limit also permits: without one, a session can pay neither native value nor fees.
    asked.every((one) => limits.some((limit) => sameToken(one, limit))) &&
    limits.every((limit) => asked.some((one) => isWithin(one, limit)) || (isNative(limit.token) && !asked.some((one) => sameToken(one, limit)))) &&
    (recipients === undefined || (wanted.recipients?.every((one) => recipients.some((other) => sameAddress(one, other))) ?? false))
  );
}
