import { useState } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import { Await, Card, Heading } from "../../wallet/parts/common.js";
import { formatAmount, titleOf } from "../../wallet/parts/format.js";
import { useLoaded } from "../../wallet/parts/hooks.js";
import type { Payment, Wallet } from "../api/types.js";
import { caip2Of, useDesk } from "../parts/desk.js";
import { List, type CsvFormat } from "../parts/list.js";
import { isoTime } from "../parts/words.js";
import { Activity } from "./activity.js";
import { describeCall } from "./calls.js";
import { PaymentRow, UnfinishedPayments } from "./payments.js";

/** As many as one request may ask for. */
const MAX_BALANCES = 20;

const nameOf = (wallet: Wallet) => wallet.display_name ?? wallet.external_id ?? "An unnamed wallet";

export function Treasury() {
  const { networkOf } = useDesk();
  const csv: CsvFormat<Payment> = {
    name: "held-payments",
    header: ["id", "created_at", "wallet_id", "network", "calls", "waiting_for"],
    rows: ({ id, created_at, wallet_id, caip2, calls = [], waiting_for }) => [
      [id, isoTime(created_at), wallet_id, caip2, calls.map((call) => describeCall(call, networkOf(caip2))).join("\n"), waiting_for],
    ],
  };
  return (
    <>
      <Heading>Treasury</Heading>
      <div class="columns">
        <Card title="Held payments">
          <p class="quiet">Only the project's approvers can let these through, by the link in their mail.</p>
          <List<Payment> path="transactions" parameters={{ state: "held" }} csv={csv} empty="No payment is held.">
            {(payment, reload) => (
              <PaymentRow payment={payment} onChange={reload}>
                <a href={`#treasury/${payment.wallet_id}`}>Its wallet</a>
              </PaymentRow>
            )}
          </List>
        </Card>
        <Card title="Server wallets">
          <List<Wallet> path="wallets" empty="The project has no wallet of its own.">
            {(wallet) => (
              <div class="grow">
                <a href={`#treasury/${wallet.id}`}>{nameOf(wallet)}</a>
                <p class="mono">{wallet.address}</p>
              </div>
            )}
          </List>
        </Card>
      </div>
    </>
  );
}

function Balances({ walletId, network, version }: { walletId: string; network: Network; version: number }) {
  const { api } = useDesk();
  const asset = ["native", ...network.tokens.map(({ symbol }) => symbol)].slice(0, MAX_BALANCES).join(",");
  const loaded = useLoaded(`${walletId} ${version}`, () =>
    api.get<{ balances: { asset: string; raw_value: string; raw_value_decimals: number }[] }>(`wallets/${walletId}/balance`, { chain: caip2Of(network), asset }),
  );
  return (
    <Await loaded={loaded}>
      {({ balances }) =>
        balances.map((balance) => (
          <p>
            <strong>
              {formatAmount(balance.raw_value, balance.raw_value_decimals)} {balance.asset === "native" ? network.symbol : balance.asset.toUpperCase()}
            </strong>{" "}
            <span class="quiet">on {titleOf(network)}</span>
          </p>
        ))
      }
    </Await>
  );
}

export function ServerWallet({ id }: { id: string }) {
  const { api, networks } = useDesk();
  const [version, setVersion] = useState(0);
  const loaded = useLoaded(id, () => api.get<Wallet>(`wallets/${id}`));
  const refresh = () => setVersion((last) => last + 1);
  return (
    <Await loaded={loaded}>
      {(wallet) => (
        <>
          <div class="bar">
            <Heading>{wallet.user_id ? <a href={`#users/${wallet.user_id}`}>A user's wallet</a> : nameOf(wallet)}</Heading>
            <button type="button" class="small" onClick={refresh}>
              Refresh
            </button>
          </div>
          <div class="columns">
            <div class="stack">
              <Card title="Balances">
                <p class="mono">{wallet.address}</p>
                {networks
                  .filter(({ family }) => family === wallet.chain_type)
                  .map((network) => (
                    <Balances walletId={id} network={network} version={version} />
                  ))}
              </Card>
              <UnfinishedPayments walletId={id} version={version} onChange={refresh} />
            </div>
            <Activity walletId={id} version={version} />
          </div>
        </>
      )}
    </Await>
  );
}
