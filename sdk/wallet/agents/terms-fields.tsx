import type { Network } from "../../src/api/project.js";
import { nextLimit, tokensOf, type Draft, type LimitDraft } from "./draft.js";

const MAX_LIMITS = 20;
const PERIODS = [
  ["1h", "Any hour"],
  ["1d", "Any 24 hours"],
  ["7d", "Any 7 days"],
  ["30d", "Any 30 days"],
  ["", "Total"],
];
const DAYS = [1, 7, 30, 90];

interface Props {
  network: Network;
  draft: Draft;
  onChange: (draft: Draft) => void;
}

function Limit({ network, draft, onChange, limit }: Props & { limit: LimitDraft }) {
  const others = draft.limits.filter((each) => each !== limit);
  const offered = tokensOf(network).filter(({ address }) => !others.some(({ token }) => token === address));
  const change = (part: Partial<LimitDraft>) => onChange({ ...draft, limits: draft.limits.map((each) => (each === limit ? { ...limit, ...part } : each)) });
  return (
    <div class="limit stack">
      <div class="pair">
        <label>
          Amount
          <input required autoComplete="off" inputMode="decimal" value={limit.amount} onInput={(event) => change({ amount: event.currentTarget.value })} />
        </label>
        <label>
          Token
          <select value={limit.token} onChange={(event) => change({ token: event.currentTarget.value })}>
            {offered.map(({ address, symbol }) => (
              <option key={address} value={address}>
                {symbol}
              </option>
            ))}
          </select>
        </label>
      </div>
      <div class="with-button">
        <label>
          Period
          <select value={limit.period} onChange={(event) => change({ period: event.currentTarget.value })}>
            {PERIODS.map(([period, words]) => (
              <option value={period}>{words}</option>
            ))}
          </select>
        </label>
        {others.length > 0 && (
          <button type="button" aria-label={`Remove the ${offered.find(({ address }) => address === limit.token)?.symbol} limit`} onClick={() => onChange({ ...draft, limits: others })}>
            Remove
          </button>
        )}
      </div>
    </div>
  );
}

/** An agent's limits, payees and expiry. No amount or payee is filled in, so none can come from whoever sent the user here. */
export function TermsFields(props: Props) {
  const { network, draft, onChange } = props;
  const next = draft.limits.length < MAX_LIMITS ? nextLimit(network, draft.limits) : [];
  return (
    <>
      <fieldset class="stack">
        <legend>The most it can spend</legend>
        {draft.limits.map((limit) => (
          <Limit {...props} limit={limit} />
        ))}
        <p class="quiet">It cannot move any other token. Unless the app pays your network fees, it also needs a limit in {network.symbol} for those.</p>
        {next.length > 0 && (
          <button type="button" class="small plain" onClick={() => onChange({ ...draft, limits: [...draft.limits, ...next] })}>
            Add another token
          </button>
        )}
      </fieldset>
      <label>
        Who it can pay
        <select value={draft.paysAnyone ? "anyone" : "listed"} onChange={(event) => onChange({ ...draft, paysAnyone: event.currentTarget.value === "anyone" })}>
          <option value="listed">Only the payees that I list</option>
          <option value="anyone">Anyone</option>
        </select>
      </label>
      {!draft.paysAnyone && (
        <label>
          Payees' addresses, one on each line
          <textarea required rows={3} autoComplete="off" spellcheck={false} value={draft.payees} onInput={(event) => onChange({ ...draft, payees: event.currentTarget.value })} />
        </label>
      )}
      <label>
        Access ends after
        <select value={draft.days} onChange={(event) => onChange({ ...draft, days: Number(event.currentTarget.value) })}>
          {DAYS.map((days) => (
            <option value={days}>{days === 1 ? "1 day" : `${days} days`}</option>
          ))}
        </select>
      </label>
    </>
  );
}
