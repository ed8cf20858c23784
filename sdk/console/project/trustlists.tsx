import { Await, Card, Heading } from "../../wallet/parts/common.js";
import { useLoaded } from "../../wallet/parts/hooks.js";
import type { Listing, Trustlist, TrustlistEntry } from "../api/types.js";
import { Badge, useNetworkChoice } from "../parts/controls.js";
import { caip2Of, useDesk } from "../parts/desk.js";
import { List, type CsvFormat } from "../parts/list.js";
import { count, isoTime, when } from "../parts/words.js";

const filterName = ({ filter }: TrustlistEntry) => (typeof filter === "string" ? filter : "rules of its own");

const CSV: CsvFormat<TrustlistEntry> = {
  name: "trustlist",
  header: ["address", "label", "filter", "active", "valid_after"],
  rows: (entry) => [[entry.address, entry.label, filterName(entry), entry.active, isoTime(entry.valid_after)]],
};

function Entries({ list, caip2 }: { list: Trustlist; caip2: string }) {
  return (
    <List<TrustlistEntry> path={`trustlists/${list.id}/entries`} parameters={{ caip2 }} csv={CSV} empty="It has no entries.">
      {(entry) => (
        <>
          <div class="grow">
            {entry.label && <strong>{entry.label}</strong>}
            <p class="mono">{entry.address}</p>
            <p class="quiet">
              Filter: {filterName(entry)}.{!entry.active && ` It is trusted from ${when(entry.valid_after)}.`}
              {entry.update_due !== undefined && ` A change of its filter can take effect from ${when(entry.update_due)}.`}
            </p>
          </div>
          <Badge state={entry.active ? "active" : "pending"} />
        </>
      )}
    </List>
  );
}

function Lists({ caip2 }: { caip2: string }) {
  const { api } = useDesk();
  const loaded = useLoaded(caip2, () => api.get<Listing<Trustlist>>("trustlists", { caip2 }));
  return (
    <Await loaded={loaded}>
      {({ data }) => (
        <div class="columns">
          {data.map((list) => (
            <Card title={`List ${list.id}: ${list.name}`}>
              <p class="quiet">
                {count(list.entries, "entry", "entries")}, kept by {list.owner}. Wallets follow it {list.on_by_default ? "by default" : "if they choose to"}.
              </p>
              {list.entries > 0 && <Entries list={list} caip2={caip2} />}
            </Card>
          ))}
        </div>
      )}
    </Await>
  );
}

export function Trustlists() {
  const [network, networkChoice] = useNetworkChoice(useDesk().networks);
  return (
    <>
      <div class="bar">
        <Heading>Trustlists</Heading>
        {networkChoice}
      </div>
      <p class="quiet">A wallet can pay these addresses with no approval, so only a list's own token can change it.</p>
      {network ? <Lists caip2={caip2Of(network)} /> : <p class="empty">No network has a node.</p>}
    </>
  );
}
