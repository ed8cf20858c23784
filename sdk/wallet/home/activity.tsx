import { sameAddress } from "../../src/networks.js";
import type { Network } from "../../src/server.js";
import { Await, Card, Rows } from "../parts/common.js";
import { shortAddress, formatAmount, formatTime, NATIVE_DECIMALS } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { callIndexer, REFRESH_MS, tokenOf, type IndexedToken } from "./holdings.js";
import type { TabProps } from "./tab-props.js";

interface SentTransaction {
  state: string;
  executedAt: string;
  bySession: boolean;
  calls: { to?: string; value?: string; data?: string; contractAddress?: string }[];
  txnHash?: string;
  failure?: string;
}

interface IndexedTransaction {
  txnHash: string;
  timestamp: string;
  transfers: (IndexedToken & { transferType: string; from: string; to: string; amounts: string[] })[];
}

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
  failed: ["Failed", "danger"],
};

function transferLines(network: Network, { transfers }: IndexedTransaction) {
  return transfers.map((transfer) => {
    const { symbol, decimals, verified } = tokenOf(network, transfer);
    const total = transfer.amounts.reduce((sum, amount) => sum + BigInt(amount), 0n);
    const what = `${formatAmount(total, decimals)} ${verified ? symbol : `of the unverified token ${symbol}`}`;
    return transfer.transferType === "SEND" ? `Sent ${what} to ${shortAddress(transfer.to)}` : `Received ${what} from ${shortAddress(transfer.from)}`;
  });
}

function callLines(network: Network, { calls }: SentTransaction) {
  return calls.map(({ to, value = "0", data, contractAddress }) => {
    const target = to ?? contractAddress ?? "";
    if (data === "0x") return `Payment of ${formatAmount(value, NATIVE_DECIMALS)} ${network.symbol} to ${shortAddress(target)}`;
    return `Call to ${network.tokens.find(({ address }) => sameAddress(address, target))?.symbol ?? shortAddress(target)}`;
  });
}

/** Merges two sources: the indexer has token transfers, and signing-service has pending and failed transactions and native payments. */
async function entries(props: TabProps): Promise<Entry[]> {
  const { device, network, wallet } = props;
  const history = { filter: { accountAddress: wallet.address }, includeMetadata: true };
  const [own, indexed] = await Promise.all([
    device.rpc<{ transactions: SentTransaction[] }>("ListTransactions", { walletId: wallet.id, network: network.id }),
    callIndexer<{ transactions: IndexedTransaction[] }>(props, "GetTransactionHistory", history),
  ]);
  const byHash = new Map(indexed.transactions.map((each) => [each.txnHash, each]));
  const sent = own.transactions.map((each) => {
    const moved = byHash.get(each.txnHash ?? "");
    byHash.delete(each.txnHash ?? "");
    const lines = moved && !each.failure ? transferLines(network, moved) : callLines(network, each);
    return { time: each.executedAt, lines, hash: each.txnHash, own: each };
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
