import { useEffect, useState } from "preact/hooks";

/** One member for each value on the screen that could not be refreshed. */
const stale = new Set<symbol>();
const changes = new EventTarget();

/** Counts a value as out of date, until the function that this returns is called. */
export function markStale() {
  const mark = Symbol();
  stale.add(mark);
  changes.dispatchEvent(new Event("change"));
  return () => {
    stale.delete(mark);
    changes.dispatchEvent(new Event("change"));
  };
}

function connection(): "online" | "offline" | "unreachable" {
  if (!navigator.onLine) return "offline";
  return stale.size > 0 ? "unreachable" : "online";
}

export function useConnection() {
  const [state, setState] = useState(connection);
  useEffect(() => {
    const listening = new AbortController();
    const update = () => setState(connection);
    changes.addEventListener("change", update, { signal: listening.signal });
    for (const event of ["online", "offline"]) addEventListener(event, update, { signal: listening.signal });
    update();
    return () => listening.abort();
  }, []);
  return state;
}
