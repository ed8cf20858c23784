import type { SignedField } from "../../src/api/previews.js";
import { sameAddress } from "../../src/core/networks.js";
import { isUnlimited, nameOf, quantityOf, UnverifiedToken } from "../transactions/quantity.js";

/** The start of the year 10000, in seconds. */
const END_OF_DATES = 253_402_300_800n;

const DATES = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" });

/** Spells out the characters that would hide text or turn it around. */
const visible = (text: string) =>
  text.replace(/[^\P{C}\n]/gu, (hidden) => `‹U+${(hidden.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}›`);

/** Parts a name's words: `validAfter` and `valid_after` become "Valid after". */
export function labelOf(name: string) {
  const words = visible(name)
    .replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/(?<=[^_])_(?=[^_])/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function Value({ field: { kind, value = "", fields, token, meaning }, wallet }: { field: SignedField; wallet: string }) {
  if (fields) return fields.length === 0 ? <em class="quiet">None</em> : <SignedValues fields={fields} wallet={wallet} numbered={kind === "list"} />;
  if (meaning !== undefined) return <strong>{meaning}</strong>;
  if (token) {
    return (
      <>
        {isUnlimited(value) ? <strong class="risky">All you ever hold of {nameOf(token)}</strong> : <strong>{quantityOf(token, value)}</strong>}
        <UnverifiedToken token={token} />
      </>
    );
  }
  switch (kind) {
    case "address":
      return (
        <>
          <span class="mono">{value}</span> {sameAddress(value, wallet) && <span class="badge">Your wallet</span>}
        </>
      );
    case "time":
      return BigInt(value) < END_OF_DATES ? <>{DATES.format(Number(value) * 1000)}</> : <strong>Never</strong>;
    case "bool":
      return <>{value === "true" ? "Yes" : "No"}</>;
    case "bytes":
      return <span class="mono">{value}</span>;
    default:
      return value === "" ? <em class="quiet">Empty</em> : <bdi>{visible(value)}</bdi>;
  }
}

/** Every value in full, nested as it is signed. */
export function SignedValues({ fields, wallet, numbered }: { fields: SignedField[]; wallet: string; numbered?: boolean }) {
  return (
    <dl class="signed">
      {fields.map((field) => (
        <>
          <dt>{numbered ? `${field.name} of ${fields.length}` : labelOf(field.name)}</dt>
          <dd>
            <Value field={field} wallet={wallet} />
          </dd>
        </>
      ))}
    </dl>
  );
}
