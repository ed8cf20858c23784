import type { TransactionPreview, WalletChange } from "../../src/api/previews.js";
import { isUnlimited, nameOf, quantityOf, UnverifiedToken } from "./quantity.js";

const GROUPS = [
  { title: "Leaves your wallet", party: "To", kinds: ["out"] },
  { title: "Enters your wallet", party: "From", kinds: ["in"] },
  { title: "Can be taken later, without asking you", party: "By", kinds: ["allow", "allow-all"] },
  { title: "Can no longer be taken", party: "By", kinds: ["revoke"] },
];

const isBoundless = ({ kind, amount = "0" }: WalletChange) => kind === "allow-all" || (kind === "allow" && isUnlimited(amount));

function wordsOf(change: WalletChange) {
  const { kind, token, amount = "0", tokenId } = change;
  if (isBoundless(change)) return `All you ever hold of ${nameOf(token)}`;
  const words = kind === "revoke" ? nameOf(token) : `${kind === "allow" && tokenId === undefined ? "up to " : ""}${quantityOf(token, amount, tokenId)}`;
  return kind === "revoke" && token.symbol !== undefined ? words : words.charAt(0).toUpperCase() + words.slice(1);
}

function Change({ change, party }: { change: WalletChange; party: string }) {
  const minted = change.kind === "in" && /^0x0+$/.test(change.party ?? "");
  return (
    <li>
      <p class={isBoundless(change) ? "change risky" : "change"}>{wordsOf(change)}</p>
      <UnverifiedToken token={change.token} />
      <p class="quiet">
        {minted ? "Newly issued" : party} {!minted && (change.party === undefined ? "the new contract" : <span class="mono">{change.party}</span>)}
      </p>
    </li>
  );
}

/** What will leave and enter the wallet, and what others will be able to take from it. */
export function Changes({ of: { simulated, changes, omitted } }: { of: TransactionPreview }) {
  return (
    <>
      {GROUPS.map(({ title, party, kinds }) => {
        const shown = changes.filter(({ kind }) => kinds.includes(kind));
        return (
          shown.length > 0 && (
            <section class="stack tight" aria-label={title}>
              <h2 class="quiet">{title}</h2>
              <ul class="changes">
                {shown.map((change) => (
                  <Change change={change} party={party} />
                ))}
              </ul>
            </section>
          )
        );
      })}
      {simulated && changes.length === 0 && <h2>No tokens are expected to leave or enter your wallet</h2>}
      {omitted > 0 && <p class="notice danger">There are {omitted.toLocaleString("en-US")} more changes, too many to show. Be wary of that.</p>}
      {!simulated && <p class="notice warning">This could not be tried out first, so it may move more than is shown here.</p>}
    </>
  );
}

export function Losses({ of: { losses } }: { of: TransactionPreview }) {
  return (
    <>
      {losses.map(({ kind, token }) => (
        <p class="notice danger">
          {kind === "zero-address"
            ? `This sends ${nameOf(token)} to the zero address, which nobody owns. It will be lost for good.`
            : `This sends ${nameOf(token)} to a token’s own contract, and not to a person. It will almost certainly be lost for good.`}
        </p>
      ))}
    </>
  );
}
