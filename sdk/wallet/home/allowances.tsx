import { useState } from "preact/hooks";
import type { Allowance } from "../../src/api/protection.js";
import { Card, ErrorNotice } from "../parts/common.js";
import { formatAmount, formatPeriod, formatTime, parseAmount, shortAddress } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { Asked } from "../protection/asked.js";
import type { SectionProps } from "../protection/section-props.js";

const REFRESH_MS = 5000;

/** Shows nothing for a wallet that has no allowance on this network. */
export function Allowances(props: SectionProps) {
  const { value, error, reload } = useLoaded("allowances", () => props.client.call("GetAllowances", props.target), REFRESH_MS);
  if (!error && !value?.allowances.length) return null;
  const onChange = () => {
    reload();
    props.onChange();
  };
  return (
    <Card title="Allowances">
      <p class="quiet">This much may go to anyone, with no approval. Lowering it takes effect at once. Raising it needs approval.</p>
      <ErrorNotice error={error} />
      <ul class="rows">
        {value?.allowances.map((allowance) => (
          <li key={allowance.token}>
            <AllowanceForm {...props} allowance={allowance} onChange={onChange} />
          </li>
        ))}
      </ul>
    </Card>
  );
}

function AllowanceForm({ client, target, rules, onChange, allowance }: SectionProps & { allowance: Allowance }) {
  const { token, symbol = shortAddress(token), decimals, amount, period, left, nextRelease } = allowance;
  const action = useAction();
  const [asked, setAsked] = useState<string>();
  const show = (units: string) => `${formatAmount(units, decimals)} ${symbol}`;
  const change = action.submit(async (field, form) => {
    const { approval } = await client.call("SetAllowance", { ...target, token, period, amount: parseAmount(field("amount"), decimals) });
    setAsked(approval?.id);
    form.reset();
    onChange();
  });
  return (
    <form class="grow stack" onSubmit={change}>
      <div>
        <p>
          <strong>{show(left)} left</strong> of {show(amount)} in any {formatPeriod(period)}
        </p>
        {nextRelease && <p class="quiet">{`${show(nextRelease.amount)} of what was spent stops counting on ${formatTime(nextRelease.at)}.`}</p>}
      </div>
      <label>
        New allowance in {symbol}
        <input name="amount" required autoComplete="off" inputMode="decimal" />
      </label>
      <ErrorNotice error={action.error} />
      <Asked rules={rules} approvalId={asked} />
      <button disabled={action.busy}>Change the {symbol} allowance</button>
    </form>
  );
}
