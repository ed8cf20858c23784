import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Await, ErrorNotice } from "../../wallet/parts/common.js";
import { useAction, useLoaded } from "../../wallet/parts/hooks.js";
import type { Api, Parameters } from "../api/client.js";
import type { Listing } from "../api/types.js";
import { downloadCsv, type Cell } from "./csv.js";
import { useDesk } from "./desk.js";
import { count } from "./words.js";

const PAGE = 20;
const EXPORT_PAGE = 100;
const MAX_EXPORTED = 100_000;

interface Source {
  path: string;
  parameters?: Parameters;
}

export interface CsvFormat<T> {
  name: string;
  header: string[];
  rows: (item: T) => Cell[][];
}

/** Reads until it has `wanted` items or the list ends, since a filtered page may be short or empty. */
async function read<T>(api: Api, { path, parameters }: Source, wanted: number, onProgress?: (found: number) => void) {
  const items: T[] = [];
  let cursor: string | undefined;
  do {
    const page = await api.get<Listing<T>>(path, { ...parameters, cursor, limit: Math.min(wanted, EXPORT_PAGE) });
    items.push(...page.data);
    onProgress?.(items.length);
    cursor = page.next_cursor ?? undefined;
  } while (cursor !== undefined && items.length < wanted);
  return { items, more: cursor !== undefined };
}

export function ExportButton<T>({ label = "Export CSV", format, ...source }: Source & { label?: string; format: CsvFormat<T> }) {
  const { api } = useDesk();
  const action = useAction();
  const [status, setStatus] = useState("");
  async function save() {
    const { items, more } = await read<T>(api, source, MAX_EXPORTED, (found) => setStatus(`Read ${count(found, "item")}…`)).finally(() => setStatus(""));
    downloadCsv(more ? `${format.name}-partial` : format.name, [format.header, ...items.flatMap(format.rows)]);
    setStatus(more ? `The file has only the first ${count(items.length, "item")}. Read the rest through the server API.` : `Exported ${count(items.length, "item")}.`);
  }
  return (
    <>
      <button type="button" class="small" disabled={action.busy} onClick={() => action.run(save)}>
        {label}
      </button>
      <span class="quiet" role="status">
        {status}
      </span>
      <ErrorNotice error={action.error} />
    </>
  );
}

interface ListProps<T> extends Source {
  empty: string;
  /** The list is read again when this changes. */
  version?: number;
  csv?: CsvFormat<T>;
  children: (item: T, reload: () => void) => ComponentChildren;
}

/** One of the server API's lists. It never refreshes by itself, as each read is in the audit record. */
export function List<T>(props: ListProps<T>) {
  return <Pages {...props} key={JSON.stringify([props.path, props.parameters, props.version])} />;
}

function Pages<T>({ path, parameters, empty, csv, children }: ListProps<T>) {
  const { api } = useDesk();
  const [wanted, setWanted] = useState(PAGE);
  const loaded = useLoaded(path, () => read<T>(api, { path, parameters }, wanted));
  const showMore = () => {
    setWanted(wanted * 2);
    loaded.reload();
  };
  return (
    <Await loaded={loaded}>
      {({ items, more }) => (
        <>
          {items.length === 0 ? (
            <p class="empty">{empty}</p>
          ) : (
            <ul class="rows">
              {items.map((item, index) => (
                // A dialog that is open must stay with its own item when the list is read again.
                <li key={(item as { id?: string }).id ?? index}>{children(item, loaded.reload)}</li>
              ))}
            </ul>
          )}
          {(more || (csv && items.length > 0)) && (
            <div class="actions foot">
              {more && (
                <button type="button" class="small" onClick={showMore}>
                  Show more
                </button>
              )}
              {csv && <ExportButton path={path} parameters={parameters} format={csv} />}
            </div>
          )}
        </>
      )}
    </Await>
  );
}
