import { useState } from "preact/hooks";
import type { ActivityItem } from "../../src/api/activity.js";
import { sameAddress } from "../../src/core/networks.js";
import { Await, Card, Rows } from "../parts/common.js";
import { ExplorerLink } from "../parts/explorer.js";
import { shortAddress } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { ActivityRow } from "./activity-row.js";
import { REFRESH_MS } from "./holdings.js";
import { SpamToggle } from "./spam-toggle.js";
import type { TabProps } from "./tab-props.js";

const ROWS_AT_A_TIME = 25;
const LARGEST_PAGE = 100;

/**
 * Reads from the newest item each time, so the list has no gap and no stale row, whatever has arrived or been undone. A page may be empty
 * and still have a cursor, so the number of requests is bounded too.
 */
async function newest({ client, network, wallet }: TabProps, wanted: number, includeSpam: boolean) {
  const items: ActivityItem[] = [];
  let cursor: string | undefined;
  for (let requests = 1; ; requests++) {
    const limit = Math.min(wanted - items.length, LARGEST_PAGE);
    const page = await client.call("ListActivity", { walletId: wallet.id, network: network.id, includeSpam, cursor, limit });
    items.push(...page.items);
    cursor = page.nextCursor;
    if (cursor === undefined || items.length >= wanted || requests > wanted / ROWS_AT_A_TIME) {
      return { items, wanted, requests, more: cursor !== undefined, complete: page.complete };
    }
  }
}

export function Activity(props: TabProps) {
  const { client, network, wallet } = props;
  const [wanted, setWanted] = useState(ROWS_AT_A_TIME);
  const [withSpam, setWithSpam] = useState(false);
  const loaded = useLoaded("activity", () => newest(props, wanted, withSpam), ({ requests }) => requests * REFRESH_MS);
  const protection = useLoaded("contacts", () => client.call("GetProtection", { walletId: wallet.id, network: network.id }));
  const nameOf = (party: string) => {
    const label = protection.value?.contacts.find(({ address }) => sameAddress(address, party))?.label;
    return label ? `${label} (your contact)` : shortAddress(party);
  };
  const showOlder = () => {
    setWanted((loaded.value?.wanted ?? 0) + 2 * ROWS_AT_A_TIME);
    loaded.reload();
  };

  return (
    <>
      <Card title="Activity">
        <Await loaded={loaded}>
          {(feed) => (
            <>
              {!feed.complete && <p class="quiet">Not all of this wallet's history has been read from the network, so some transfers may be missing.</p>}
              <Rows empty={feed.more ? "Nothing recent to show." : "Nothing has happened here yet."}>
                {feed.items.map((item) => (
                  <ActivityRow key={item.id} {...props} item={item} nameOf={nameOf} onChange={loaded.reload} />
                ))}
              </Rows>
              {feed.more && <button onClick={showOlder}>{feed.wanted < wanted ? "Loading…" : "Show older"}</button>}
            </>
          )}
        </Await>
      </Card>
      <div class="bar">
        <SpamToggle shown={withSpam} onChange={setWithSpam} reload={loaded.reload} />
        <ExplorerLink network={network} to={{ address: wallet.address }} />
      </div>
    </>
  );
}
