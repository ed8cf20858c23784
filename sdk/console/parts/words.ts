import type { Network } from "../../src/api/project.js";
import { formatAmount, formatTime, NATIVE_DECIMALS, titleOf } from "../../wallet/parts/format.js";

export const isoTime = (millis: number) => new Date(millis).toISOString();
export const when = (millis: number) => formatTime(isoTime(millis));
export const count = (number: number, one: string, many = `${one}s`) => `${number.toLocaleString("en-US")} ${number === 1 ? one : many}`;
export const networkName = (network: Network | undefined, caip2: string) => (network ? titleOf(network) : caip2);
export const native = (units: string | bigint, network: Network | undefined) => `${formatAmount(units, NATIVE_DECIMALS, 6)} ${network?.symbol ?? ""}`.trim();

/** A name such as `email_change.requested` as "Email change requested". */
export const sentenceCase = (name: string) => name.replace(/[._]/g, " ").replace(/^./, (letter) => letter.toUpperCase());

/** Whole tokens. A token that does not state its decimals has no such amount. */
export const tokens = (units: string, { symbol, decimals }: { symbol?: string; decimals?: number }) =>
  `${decimals === undefined ? "An unknown amount of" : formatAmount(units, decimals)} ${symbol ?? "an unnamed token"}`;
