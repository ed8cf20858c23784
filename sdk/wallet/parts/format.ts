export const NATIVE_DECIMALS = 18;

/** Formats base units as whole tokens, cut to `maxDecimals` places. An amount too small to show becomes, for example, "<0.000001". */
export function formatAmount(units: string | bigint, decimals: number, maxDecimals = decimals): string {
  if (BigInt(units) < 0n) return `-${formatAmount(-BigInt(units), decimals, maxDecimals)}`;
  const digits = BigInt(units).toString().padStart(decimals + 1, "0");
  const whole = BigInt(digits.slice(0, digits.length - decimals));
  const fraction = digits.slice(digits.length - decimals).slice(0, maxDecimals).replace(/0+$/, "");
  if (whole === 0n && fraction === "" && BigInt(units) > 0n) return `<${formatAmount(1n, maxDecimals)}`;
  return whole.toLocaleString("en-US") + (fraction && `.${fraction}`);
}

/** An estimate in whole tokens, rounded up to three digits so that it never promises less than it costs. */
export function formatEstimate(units: string | bigint, decimals: number) {
  const step = 10n ** BigInt(Math.max(0, BigInt(units).toString().length - 3));
  return formatAmount(((BigInt(units) + step - 1n) / step) * step, decimals);
}

/** An amount as it goes into a field: exact, and with no separator of thousands. */
export const plainAmount = (units: string | bigint, decimals: number) => formatAmount(units, decimals).replaceAll(",", "");

/** The ways to write a number. Each captures the whole part and the fraction. Many phones' number pads have only a comma. */
const NOTATIONS = [
  /^(?=[.,]?\d)(\d*)(?:[.,](\d*))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+),(\d*)$/,
  /^([1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:[.,](\d*))?$/,
];

/** A thousand times more to some readers than to others. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

/** Reads whole tokens as base units, exactly. It takes "1,234.5", "1.234,5" and "0,5", and refuses "1,234". */
export function parseAmount(written: string, decimals: number) {
  const text = written.normalize("NFKC").trim();
  if (AMBIGUOUS.test(text)) throw new Error(`${text} can be read in two ways. Write ${text.replace(",", "")} or ${text.replace(",", ".")}.`);
  const [, whole, fraction = ""] = NOTATIONS.map((notation) => notation.exec(text)).find(Boolean) ?? [];
  if (whole === undefined) throw new Error("Write the amount as a number, such as 1250.5.");
  if (/[1-9]/.test(fraction.slice(decimals))) {
    throw new Error(decimals === 0 ? "This token comes only in whole units." : `This token has only ${decimals} decimal places.`);
  }
  return BigInt(whole.replace(/\D/g, "") + fraction.padEnd(decimals, "0").slice(0, decimals));
}

export const shortAddress = (address: string) => `${address.slice(0, 6)}…${address.slice(-4)}`;

export const formatTime = (time: string) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

const UNITS: Partial<Record<string, string>> = { s: "second", m: "minute", h: "hour", d: "day" };

/** A period such as `7d` in words that follow "in any": "7 days". One day is "24 hours", since the window is no calendar day. */
export function formatPeriod(period: string) {
  const [, count, unit = ""] = /^(\d+)([smhd])$/.exec(period === "1d" ? "24h" : period) ?? [];
  const word = UNITS[unit];
  if (count === undefined || word === undefined) return period;
  return count === "1" ? word : `${count} ${word}s`;
}

const TITLES = new Map([
  ["mainnet", "Ethereum"],
  ["bsc", "BNB Smart Chain"],
  ["bsc-testnet", "BNB Smart Chain Testnet"],
]);

export const titleOf = ({ name }: { name: string }) =>
  TITLES.get(name) ?? name.replaceAll("-", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
