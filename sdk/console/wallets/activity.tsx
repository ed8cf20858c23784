import { Card } from "../../wallet/parts/common.js";
import { ExplorerLink } from "../../wallet/parts/explorer.js";
import { plainAmount, shortAddress } from "../../wallet/parts/format.js";
import type { ActivityItem, Transfer } from "../api/types.js";
import { Badge } from "../parts/controls.js";
import { useDesk } from "../parts/desk.js";
import { List, type CsvFormat } from "../parts/list.js";
import { isoTime, networkName, tokens, when } from "../parts/words.js";

/** What it moved, or else what it was meant to move. */
const transfersOf = ({ transfers, sent }: ActivityItem) => (transfers?.length ? transfers : (sent?.requested ?? []));
const statusOf = ({ sent }: ActivityItem) => sent?.status ?? "executed";

function describe({ direction, counterparty, token, token_id, amount }: Transfer) {
  const what = token_id === undefined ? tokens(amount, token) : `${amount} × ${token.symbol ?? "item"} #${token_id}`;
  const other = counterparty && shortAddress(counterparty);
  const way = { in: other ? `from ${other}` : "received", out: other ? `to ${other}` : "sent", self: "to itself" }[direction];
  return `${what}${token.verified ? "" : " (unverified)"} ${way}`;
}

function wholeAmount({ amount, token, token_id }: Transfer) {
  if (token_id !== undefined) return amount;
  return token.decimals === undefined ? undefined : plainAmount(amount, token.decimals);
}

const CSV: CsvFormat<ActivityItem> = {
  name: "activity",
  header: ["time", "network", "status", "hash", "direction", "amount", "symbol", "token", "token_id", "verified", "counterparty"],
  rows: (item) => {
    const start = [isoTime(item.time), item.caip2, statusOf(item), item.transaction_hash];
    const moved = transfersOf(item).map((each) => [each.direction, wholeAmount(each), each.token.symbol, each.token.address, each.token_id, each.token.verified, each.counterparty]);
    return (moved.length > 0 ? moved : [Array<undefined>(7).fill(undefined)]).map((rest) => [...start, ...rest]);
  },
};

export function Activity({ walletId, version }: { walletId: string; version: number }) {
  const { networkOf } = useDesk();
  return (
    <Card title="Activity">
      <List<ActivityItem> path={`wallets/${walletId}/activity`} version={version} csv={CSV} empty="Nothing has been sent or received.">
        {(item) => {
          const network = networkOf(item.caip2);
          const transfers = transfersOf(item);
          return (
            <>
              <div class="grow">
                {transfers.length === 0 && <p>A call to a contract</p>}
                {transfers.map((transfer) => (
                  <p>{describe(transfer)}</p>
                ))}
                {item.sent?.failure && <p class="quiet">{item.sent.failure.message}</p>}
                <p class="quiet">
                  {when(item.time)} on {networkName(network, item.caip2)}
                </p>
                {network && item.transaction_hash && <ExplorerLink network={network} to={{ transaction: item.transaction_hash }} />}
              </div>
              <Badge state={item.kind === "received" ? "received" : statusOf(item)} />
            </>
          );
        }}
      </List>
    </Card>
  );
}
