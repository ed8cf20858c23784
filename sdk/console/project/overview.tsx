import { useState } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import { Await, Card, Heading, Rows } from "../../wallet/parts/common.js";
import { NATIVE_DECIMALS, plainAmount, titleOf } from "../../wallet/parts/format.js";
import { useLoaded } from "../../wallet/parts/hooks.js";
import type { DailyCounts, Listing, Relayer, SponsorSpending } from "../api/types.js";
import { Badge, Choice, useNetworkChoice } from "../parts/controls.js";
import { caip2Of, useDesk } from "../parts/desk.js";
import { isoTime, native, networkName } from "../parts/words.js";
import { Chart } from "./chart.js";

const DAY_MS = 86_400_000;
const PERIODS = ["7", "30", "90", "365"];

function Counts({ name, path, days }: { name: string; path: string; days: number }) {
  const { api } = useDesk();
  const loaded = useLoaded(`${path} ${days}`, () => api.get<DailyCounts>(path, { days }));
  return (
    <Card title={name}>
      <Await loaded={loaded}>
        {({ data, complete }) => (
          <>
            <Chart name={name} days={data.map(({ day, count }) => ({ day, value: BigInt(count) })).reverse()} shown={(value) => value.toLocaleString("en-US")} exported={String} />
            {!complete && <p class="notice warning">Only the latest million are counted, so the first day is short and earlier ones are left out.</p>}
          </>
        )}
      </Await>
    </Card>
  );
}

function Sponsoring({ network, days }: { network: Network; days: number }) {
  const { api } = useDesk();
  const loaded = useLoaded(`${network.name} ${days}`, () => api.get<SponsorSpending>("sponsor_spending", { caip2: caip2Of(network), days }));
  const period = Array.from({ length: days }, (_, index) => isoTime(Date.now() - (days - 1 - index) * DAY_MS).slice(0, 10));
  return (
    <Card title={`Sponsor spending on ${titleOf(network)}`}>
      <Await loaded={loaded}>
        {({ data, left_today, budget_per_day }) => (
          <>
            <Chart
              name="Sponsor spending"
              days={period.map((day) => ({ day, value: BigInt(data.find((each) => each.day === day)?.spent ?? 0) }))}
              shown={(value) => native(value, network)}
              exported={(value) => plainAmount(value, NATIVE_DECIMALS)}
            />
            <p class="quiet">{budget_per_day === "0" ? "The project has no budget on this network." : `${native(left_today, network)} of today's ${native(budget_per_day, network)} is left.`}</p>
          </>
        )}
      </Await>
    </Card>
  );
}

function Relayers() {
  const { api, networkOf } = useDesk();
  const loaded = useLoaded("relayers", () => api.get<Listing<Relayer>>("relayers"));
  return (
    <Card title="Relayers">
      <p class="quiet">These accounts pay the network for sponsored and relayed payments. The operator funds them.</p>
      <Await loaded={loaded}>
        {({ data }) => (
          <Rows empty="No network has a relayer.">
            {data.map(({ caip2, role, address, balance, low }) => (
              <li>
                <div class="grow">
                  <strong>
                    {role === "funding" ? "Funding account" : "Relayer"} on {networkName(networkOf(caip2), caip2)}
                  </strong>{" "}
                  {low && balance !== undefined && <Badge state="low" />}
                  <p class="mono">{address}</p>
                </div>
                <span class="amount">{balance === undefined ? "Not read yet" : native(balance, networkOf(caip2))}</span>
              </li>
            ))}
          </Rows>
        )}
      </Await>
    </Card>
  );
}

export function Overview() {
  const [period, setPeriod] = useState("30");
  const [network, networkChoice] = useNetworkChoice(useDesk().networks);
  const days = Number(period);
  return (
    <>
      <div class="bar">
        <Heading>Overview</Heading>
        <div class="actions">
          <Choice label="Period" value={period} options={PERIODS.map((each) => [each, `Last ${each} days`])} onChange={setPeriod} />
          {networkChoice}
        </div>
      </div>
      <div class="columns narrow">
        <Counts name="Sign-ups" path="statistics/sign_ups" days={days} />
        <Counts name="Sends" path="statistics/sends" days={days} />
        {network && <Sponsoring network={network} days={days} />}
      </div>
      <Relayers />
    </>
  );
}
