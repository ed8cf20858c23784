import type { Allowance, Protection } from "../../src/api/protection.js";
import { sameAddress } from "../../src/core/networks.js";
import { ErrorNotice, Heading } from "../parts/common.js";
import { formatAmount, formatPeriod, plainAmount, shortAddress } from "../parts/format.js";
import { useAction } from "../parts/hooks.js";
import type { Holding } from "./holdings.js";
import { mostToSend } from "./payment.js";
import type { TabProps } from "./tab-props.js";

export interface Typed {
  to: string;
  /** The token's contract, and not its place in the list, which changes as tokens arrive. Empty for ether. */
  token: string;
  amount: string;
}

interface Props extends TabProps {
  choices: Holding[];
  typed: Typed;
  contacts: Protection["contacts"];
  /** Absent unless payments to others than contacts need approval. */
  allowances?: Allowance[];
  onType: (change: Partial<Typed>) => void;
  onReview: (holding: Holding) => Promise<void>;
  onClose: () => void;
}

function AllowanceLeft({ allowances, holding: { symbol, contract, verified } }: { allowances: Allowance[]; holding: Holding }) {
  const allowance = allowances.find((each) => (verified && each.symbol === symbol) || sameAddress(each.token, contract ?? ""));
  if (!allowance || allowance.amount === "0") return <p class="quiet">Sending this needs approval, unless the recipient is a contact or on a list that you follow.</p>;
  const show = (units: string) => `${formatAmount(units, allowance.decimals)} ${symbol}`;
  return (
    <p class="quiet">
      You can send <strong>{show(allowance.left)}</strong> more to anyone with no approval, of {show(allowance.amount)} in any {formatPeriod(allowance.period)}.
      Payments to contacts do not count.
    </p>
  );
}

export function SendForm({ choices, typed, contacts, allowances, onType, onReview, onClose, ...props }: Props) {
  const action = useAction();
  const holding = choices.find(({ contract = "" }) => contract === typed.token);
  const contact = contacts.find(({ address }) => sameAddress(address, typed.to));
  const withHolding = (work: (chosen: Holding) => Promise<void>) => () => (holding ? work(holding) : Promise.reject(new Error("Choose a token.")));
  const fillMost = withHolding(async (chosen) => onType({ token: typed.token, amount: plainAmount(await mostToSend(props, chosen), chosen.decimals ?? 0) }));

  return (
    <form class="stack" onSubmit={action.submit(withHolding(onReview))}>
      <Heading>{holding?.item ? `Send ${holding.symbol}` : "Send"}</Heading>
      <label>
        To
        <input required autoComplete="off" autoCapitalize="off" spellcheck={false} placeholder="0x…" value={typed.to} onInput={(event) => onType({ to: event.currentTarget.value })} />
      </label>
      {contacts.length > 0 && (
        <label>
          Or choose a contact
          <select value={contact?.address ?? ""} onChange={(event) => onType({ to: event.currentTarget.value })}>
            <option value="">None</option>
            {contacts.map(({ address, label }) => (
              <option key={address} value={address}>
                {label ? `${label} (${shortAddress(address)})` : address}
              </option>
            ))}
          </select>
        </label>
      )}
      {!holding?.item && (
        <label>
          Token
          <select value={typed.token} onChange={(event) => onType({ token: event.currentTarget.value })}>
            {choices.map(({ symbol, balance, decimals = 0, contract = "", verified }) => (
              <option key={contract} value={contract}>
                {verified ? symbol : `Unverified ${symbol}`} (you have {formatAmount(balance, decimals, 6)})
              </option>
            ))}
          </select>
        </label>
      )}
      {!(holding?.item && holding.balance === "1") && (
        <div class="with-button">
          <label>
            Amount
            <input inputMode="decimal" required autoComplete="off" value={typed.amount} onInput={(event) => onType({ amount: event.currentTarget.value })} />
          </label>
          <button type="button" onClick={() => action.run(fillMost)}>
            Max
          </button>
        </div>
      )}
      {allowances && holding && !contact && <AllowanceLeft allowances={allowances} holding={holding} />}
      <ErrorNotice error={action.error} />
      <div class="pair">
        <button type="button" onClick={onClose}>
          Cancel
        </button>
        <button class="primary" disabled={action.busy}>
          Review
        </button>
      </div>
    </form>
  );
}
