import { Await, Card, Rows } from "../parts/common.js";
import { shortAddress, formatTime } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { ownLines, transferLines, type IndexedTransaction, type SentTransaction } from "./activity-lines.js";
import { callIndexer, REFRESH_MS } from "./holdings.js";
import type { TabProps } from "./tab-props.js";

interface Entry {
  time: string;
  lines: string[];
  hash?: string;
  own?: SentTransaction;
}

const STATES: Partial<Record<string, [label: string, look: string]>> = {
  held: ["Waiting for guardians", "warning"],
  queued: ["Pending", "warning"],
  sent: ["Pending", "warning"],
  included: ["Confirming", "warning"],
  failed: ["Failed", "danger"],
};

/** Merges two sources: the indexer has token transfers, and signing-service has pending and failed transactions and native payments. */
async function entries(props: TabProps): Promise<Entry[]> {
  const { client, network, wallet } = props;
  const history = { filter: { accountAddress: wallet.address }, includeMetadata: true };
  const [own, indexed] = await Promise.all([
    client.call("ListTransactions", { walletId: wallet.id, network: network.id }),
    callIndexer<{ transactions: IndexedTransaction[] }>(props, "GetTransactionHistory", history),
  ]);
  const byHash = new Map(indexed.transactions.map((each) => [each.txnHash, each]));
  const sent = own.transactions.map((each) => {
    const moved = byHash.get(each.txnHash ?? "");
    byHash.delete(each.txnHash ?? "");
    return { time: each.executedAt, lines: ownLines(network, each, moved), hash: each.txnHash, own: each };
  });
  const others = [...byHash.values()].map((each) => ({ time: each.timestamp, lines: transferLines(network, each), hash: each.txnHash }));
  return [...sent, ...others].sort((one, other) => Date.parse(other.time) - Date.parse(one.time));
}

export function Activity(props: TabProps) {
  const loaded = useLoaded("activity", () => entries(props), REFRESH_MS);
  return (
    <Card title="Recent activity">
      <Await loaded={loaded}>
        {(all) => (
          <Rows empty="Nothing has happened here yet.">
            {all.map(({ time, lines, hash, own }) => {
              const state = STATES[own?.state ?? ""];
              return (
                <li>
                  <span class="coin" aria-hidden="true">
                    {lines[0]?.startsWith("Received") ? "↓" : "↑"}
                  </span>
                  <div class="grow">
                    {lines.map((line) => (
                      <p>{line}</p>
                    ))}
                    <p class="quiet" title={hash}>
                      {[formatTime(time), own?.bySession && "by an app", hash && shortAddress(hash)].filter(Boolean).join(" · ")}
                    </p>
                    {own?.failure && <p class="quiet">{own.failure}</p>}
                    {state && !own?.failure && own?.waitingFor && <p class="quiet">{own.waitingFor}</p>}
                    {state && <span class={`badge ${state[1]}`}>{state[0]}</span>}
                  </div>
                </li>
              );
            })}
          </Rows>
        )}
      </Await>
    </Card>
  );
}
