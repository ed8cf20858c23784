import type { AgentTerms } from "../../src/api/agents.js";
import type { Network } from "../../src/api/project.js";
import { sameAddress } from "../../src/core/networks.js";
import { NATIVE_DECIMALS, parseAmount, shortAddress } from "../parts/format.js";
import { requireAddress } from "../transactions/tokens.js";

const DAY_MS = 86_400_000;
const MAX_PAYEES = 100;

export interface LimitDraft {
  /** A contract, or `native`. */
  token: string;
  /** In whole tokens, as typed. */
  amount: string;
  /** Empty for a limit on the agent's whole life. */
  period: string;
}

/** An agent's terms, as the user has typed them. */
export interface Draft {
  limits: LimitDraft[];
  paysAnyone: boolean;
  payees: string;
  days: number;
}

/** The tokens that can have a limit: the configured ones, and then the native one. */
export const tokensOf = (network: Network) => [
  ...network.tokens.filter(({ symbol }) => symbol !== network.symbol),
  { symbol: network.symbol, address: "native", decimals: NATIVE_DECIMALS },
];

/** An empty limit for the first token that has none, if there is such a token. */
export const nextLimit = (network: Network, limits: LimitDraft[]): LimitDraft[] =>
  tokensOf(network)
    .filter(({ address }) => !limits.some(({ token }) => token === address))
    .slice(0, 1)
    .map(({ address }) => ({ token: address, amount: "", period: "1d" }));

export const newDraft = (network: Network): Draft => ({ limits: nextLimit(network, []), paysAnyone: false, payees: "", days: 7 });

function limitOf(network: Network, { token, amount, period }: LimitDraft) {
  const known = tokensOf(network).find(({ address }) => address === token);
  if (!known) throw new Error("Choose a token for each limit.");
  const units = parseAmount(amount, known.decimals);
  if (units === 0n) throw new Error(`Enter a limit above zero for ${known.symbol}.`);
  return { token, amount: units.toString(), period: period === "" ? undefined : period };
}

function payeesOf(network: Network, typed: string) {
  const payees = typed.split(/[\s,;]+/).filter(Boolean).map((payee) => payee.replace(/^0X/, "0x"));
  if (payees.length === 0) throw new Error("Enter at least one payee's address, or let the agent pay anyone.");
  if (payees.length > MAX_PAYEES) throw new Error(`An agent can have up to ${MAX_PAYEES} payees.`);
  for (const payee of payees) {
    try {
      requireAddress(network, payee);
    } catch (cause) {
      throw new Error(`The payee “${payee.length > 12 ? shortAddress(payee) : payee}” is not an address on this network.`, { cause });
    }
  }
  return payees.filter((payee, index) => payees.findIndex((other) => sameAddress(other, payee)) === index);
}

/** Reads a draft exactly, or refuses it in a user's words. */
export function termsOf(network: Network, walletId: string, { limits, paysAnyone, payees, days }: Draft, now = Date.now()): AgentTerms {
  return {
    walletId,
    network: network.id,
    spendLimits: limits.map((limit) => limitOf(network, limit)),
    recipients: paysAnyone ? undefined : payeesOf(network, payees),
    expiresAt: new Date(now + days * DAY_MS).toISOString(),
  };
}
