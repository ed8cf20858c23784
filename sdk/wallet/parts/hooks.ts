import { useEffect, useState } from "preact/hooks";

export const messageOf = (failure: unknown) => (failure instanceof Error ? failure.message : String(failure));

export interface Loaded<T> {
  value?: T;
  error?: string;
  reload: () => void;
}

/** Loads again when `key` changes, and every `refreshMs`. A value is only ever shown for the key that it was loaded for. */
export function useLoaded<T>(key: string, load: () => Promise<T>, refreshMs?: number): Loaded<T> {
  const [state, setState] = useState<{ key: string; value?: T; error?: string }>({ key });
  const [round, setRound] = useState(0);
  const reload = () => setRound((count) => count + 1);
  useEffect(() => {
    let current = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const again = () => (document.hidden ? (timer = setTimeout(again, refreshMs)) : reload());
    void load()
      .then(
        (value) => current && setState({ key, value }),
        (failure) => current && setState({ key, error: messageOf(failure) }),
      )
      .then(() => current && refreshMs && (timer = setTimeout(again, refreshMs)));
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [key, round]);
  return state.key === key ? { ...state, reload } : { reload };
}

/** Runs one user action at a time, and keeps its error message for display. */
export function useAction() {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  const run = (work: () => Promise<unknown>) => {
    if (state.busy) return;
    setState({ busy: true });
    Promise.resolve()
      .then(work)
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
