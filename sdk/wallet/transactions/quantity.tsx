import type { ShownToken } from "../../src/api/previews.js";
import { formatAmount } from "../parts/format.js";

/** The largest amount that Permit2 can hold. Apps ask for it, or for more, to mean any amount. */
const UNLIMITED = 2n ** 160n - 1n;

export const isUnlimited = (amount: string) => BigInt(amount) >= UNLIMITED;

/** An unlisted token's symbol is in quotes, since it can copy any other's. */
export function nameOf({ symbol, listed }: ShownToken) {
  if (symbol === undefined) return "an unnamed token";
  return listed ? symbol : `“${symbol}”`;
}

/** Exact, in whole tokens. If the token does not say how it is divided, the number is not passed off as whole tokens. */
export function quantityOf(token: ShownToken, amount: string, tokenId?: string) {
  if (tokenId !== undefined) return `${amount === "1" ? "" : `${formatAmount(amount, 0)} × `}item #${tokenId} of ${nameOf(token)}`;
  if (token.decimals === undefined) return `${formatAmount(amount, 0)} parts, of unknown size, of ${nameOf(token)}`;
  return `${formatAmount(amount, token.decimals)} ${token.symbol === undefined ? "of " : ""}${nameOf(token)}`;
}

export function UnverifiedToken({ token }: { token: ShownToken }) {
  return token.listed ? null : (
    <p class="quiet">
      <span class="badge warning">Unverified token</span> <span class="mono">{token.address}</span>
    </p>
  );
}
