import type { Amount } from "./common.js";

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

export interface SessionTerms {
  allowedMethods: readonly AllowedMethod[];
  spendLimits?: readonly SpendLimit[];
  /** The only addresses that the session may pay, approve or otherwise call. */
  recipients?: readonly string[];
}

export interface Line {
  text: string;
  address?: string;
  risky: boolean;
}

/** A session's methods and limits, as sentences that the server wrote. */
export interface Summary {
  methods: Line[];
  limits: Line[];
}

export interface Scope extends SessionTerms {
  walletId: string;
  address: string;
  network: string;
  spendLimits: { token: string; amount: string; period?: string; spent: string }[];
  app?: { name: string; origin?: string };
  /** Whether a bearer token acts for it, at `/agent/mcp`. */
  agent?: boolean;
  approvedByGuardians: boolean;
  summary: Summary;
}
