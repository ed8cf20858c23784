import type { Network } from "../../src/api/project.js";

export const NATIVE_DECIMALS = 18;

/** Formats base units as whole tokens, cut to `maxDecimals` places. An amount too small to show becomes, for example, "<0.000001". */
export function formatAmount(units: string | bigint, decimals: number, maxDecimals = decimals) {
  const digits = BigInt(units).toString().padStart(decimals + 1, "0");
  const whole = BigInt(digits.slice(0, digits.length - decimals));
  const fraction = digits.slice(digits.length - decimals).slice(0, maxDecimals).replace(/0+$/, "");
  if (whole === 0n && fraction === "" && BigInt(units) > 0n) return `<0.${"1".padStart(maxDecimals, "0")}`;
  return whole.toLocaleString("en-US") + (fraction && `.${fraction}`);
}

/** A comma is refused, since it marks thousands to some and the fraction to others. */
export function parseAmount(text: string, decimals: number) {
  const [, whole, fraction = ""] = /^(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text.trim()) ?? [];
  if (whole === undefined) throw new Error("Write the amount with digits and a point, such as 1250.5");
  if (fraction.replace(/0+$/, "").length > decimals) throw new Error(`This token has only ${decimals} decimal places.`);
  return BigInt(whole + fraction.padEnd(decimals, "0").slice(0, decimals));
}

export const shortAddress = (address: string) => `${address.slice(0, 6)}…${address.slice(-4)}`;

export const formatTime = (time: string) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export const titleOf = ({ name }: Pick<Network, "name">) => name.replaceAll("-", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
