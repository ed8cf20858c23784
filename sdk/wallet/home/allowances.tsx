import type { Allowance } from "../../src/api/protection.js";
import { Card, ErrorNotice } from "../parts/common.js";
import { formatAmount, formatTime, parseAmount, shortAddress } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { REFRESH_MS } from "./holdings.js";
import type { TabProps } from "./tab-props.js";

/** Shows nothing for a wallet that has no allowance on this network. */
export function Allowances({ client, network, wallet, onChange }: Pick<TabProps, "client" | "network" | "wallet"> & { onChange: () => void }) {
  const target = { walletId: wallet.id, network: network.id };
  const loaded = useLoaded("allowances", () => client.call("GetAllowances", target), REFRESH_MS);
  const action = useAction();
  const change = ({ token, decimals, period }: Allowance) =>
    action.submit(async (field, form) => {
      await client.call("SetAllowance", { ...target, token, period, amount: parseAmount(field("amount"), decimals).toString() });
      form.reset();
      loaded.reload();
      onChange();
    });
  const allowances = loaded.value?.allowances ?? [];
  if (allowances.length === 0) return null;
  return (
    <Card title="Allowances">
      <p class="quiet">This much may also go to anyone else, with no approval. Lowering takes effect at once. Raising asks your guardians.</p>
      {allowances.map((allowance) => {
        const { token, symbol = shortAddress(token), decimals, amount, period, left, nextRelease } = allowance;
        const show = (units: string) => `${formatAmount(units, decimals)} ${symbol}`;
        return (
          <form key={token} class="stack" onSubmit={change(allowance)}>
            <p>
              <strong>{show(left)} left</strong> of {show(amount)} in any {period}
            </p>
            {nextRelease && <p class="quiet">{`${show(nextRelease.amount)} stops counting on ${formatTime(nextRelease.at)}`}</p>}
            <label>
              New allowance in {symbol}
              <input name="amount" required autoComplete="off" inputMode="decimal" />
            </label>
            <button disabled={action.busy}>Change the {symbol} allowance</button>
          </form>
        );
      })}
      <ErrorNotice error={action.error} />
    </Card>
  );
}
