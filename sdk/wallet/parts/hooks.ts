import { useEffect, useRef, useState } from "preact/hooks";
import { KeysteadError } from "../../src/core/errors.js";
import { markStale } from "./connection.js";
import { messageOf } from "./messages.js";

export { messageOf };

const RETRY_MS = 3000;
const CLICK_DELAY_MS = 600;

export interface Loaded<T> {
  /** The last value that was loaded. It stays when a later load fails. */
  value?: T;
  /** Absent if there is a value and the failure will pass by itself. `Shell` then says that the screen is out of date. */
  error?: string;
  reload: () => void;
}

/**
 * Loads again when `key` changes, every `refreshMs` while the page is in view, and soon after a failure that may pass. A value is only ever
 * shown for the key that it was loaded for. As a function, `refreshMs` chooses the pause from the value, or ends the refreshing.
 */
export function useLoaded<T>(key: string, load: () => Promise<T>, refreshMs?: number | ((value: T) => number | undefined)): Loaded<T> {
  const [state, setState] = useState<{ key: string; value?: T; error?: string; passing?: boolean }>({ key });
  const [round, setRound] = useState(0);
  const reload = () => setRound((count) => count + 1);
  useEffect(() => {
    const current = new AbortController();
    const { signal } = current;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reloadIn = (pause: number | undefined) => {
      if (pause === undefined) return;
      addEventListener("online", reload, { signal });
      timer = setTimeout(() => (document.hidden ? document.addEventListener("visibilitychange", reload, { signal }) : reload()), pause);
    };
    Promise.resolve()
      .then(load)
      .then(
        (value) => {
          if (signal.aborted) return;
          setState({ key, value });
          reloadIn(typeof refreshMs === "function" ? refreshMs(value) : refreshMs);
        },
        (failure: unknown) => {
          if (signal.aborted) return;
          const passing = failure instanceof KeysteadError && (failure.retryable || failure.reason === "NETWORK_ERROR");
          setState((last) => ({ key, value: last.key === key ? last.value : undefined, error: messageOf(failure), passing }));
          if (passing) reloadIn(Math.max(RETRY_MS, 1000 * Number(failure.details.retryAfterSeconds ?? 0)));
          else if (typeof refreshMs === "number") reloadIn(refreshMs);
        },
      );
    return () => {
      current.abort();
      clearTimeout(timer);
    };
  }, [key, round]);
  const stale = state.key === key && state.passing === true && state.value !== undefined;
  useEffect(() => (stale ? markStale() : undefined), [stale]);
  return state.key === key ? { value: state.value, error: stale ? undefined : state.error, reload } : { reload };
}

/** Runs one user action at a time, and keeps its error message for display. */
export function useAction() {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  // A second click can come before the first has been rendered.
  const running = useRef(false);
  const run = (work: () => Promise<unknown>) => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    Promise.resolve()
      .then(work)
      .finally(() => (running.current = false))
      .then(
        () => setState({ busy: false }),
        (failure) => setState({ busy: false, error: messageOf(failure) }),
      );
  };
  /** A form's submit handler. */
  const submit = (work: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>) => (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const data = new FormData(form);
    run(() => work((name) => ((data.get(name) as string | null) ?? "").trim(), form));
  };
  return { ...state, run, submit };
}

/** Against clickjacking: false for a moment at first, whenever `ready` changes, and whenever the window gains focus. */
export function useClickDelay(ready: boolean) {
  const [clickable, setClickable] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = () => {
      setClickable(false);
      clearTimeout(timer);
      timer = setTimeout(() => setClickable(true), CLICK_DELAY_MS);
    };
    wait();
    addEventListener("focus", wait);
    return () => {
      clearTimeout(timer);
      removeEventListener("focus", wait);
    };
  }, [ready]);
  return clickable;
}

/** Copies to the clipboard. `copied` is the last text that was, and `refused` says that the browser did not allow it. */
export function useCopy() {
  const [state, setState] = useState<{ copied?: string; refused?: boolean }>({});
  const copy = (text: string) =>
    void Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => setState({ copied: text }),
        () => setState({ refused: true }),
      );
  return { ...state, copy };
}
