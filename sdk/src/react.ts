import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from "react";
import type { KeysteadClient } from "./client/client.js";
import type { AuthState } from "./client/user-state.js";

const LOADING: AuthState = { status: "loading" };

/** Who is signed in. It is `loading` at first and on a server, and follows sign-ins and sign-outs in any tab. */
export function useAuth({ auth }: KeysteadClient): AuthState {
  return useSyncExternalStore(auth.subscribe, () => auth.current, () => LOADING);
}

/** Runs one action at a time. Its failure is kept and not thrown, and it resolves with whether it succeeded. */
function useAction() {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const running = useRef(false);
  const run = useCallback(async (work: () => Promise<unknown>) => {
    if (running.current) return false;
    running.current = true;
    setState({ busy: true });
    const error = await work().then(
      () => undefined,
      (failure: unknown) => (failure instanceof Error ? failure : new Error(String(failure))),
    );
    running.current = false;
    setState({ busy: false, error });
    return error === undefined;
  }, []);
  return { ...state, run };
}

/** The state of a form that signs in by an emailed code. After a reload it goes on at the step where it was. */
export function useEmailSignIn(client: KeysteadClient) {
  const [email, setEmail] = useState<string>();
  const { run, ...state } = useAction();
  useEffect(() => {
    client.signIn.pendingEmail().then((pending) => setEmail((typed) => typed ?? pending), () => undefined);
  }, [client]);
  return {
    ...state,
    step: email === undefined ? ("email" as const) : ("code" as const),
    /** Where the code was sent. */
    email,
    /** Call it again to send a new code. */
    sendCode: (to: string) => run(() => client.startEmailAuth({ email: to }).then(() => setEmail(to.trim()))),
    submitCode: (code: string) => run(() => client.completeEmailAuth({ code }).then(() => setEmail(undefined))),
    reset: () => run(() => client.signIn.cancel().then(() => setEmail(undefined))),
  };
}

export function useSignOut(client: KeysteadClient) {
  const { run, ...state } = useAction();
  return { ...state, signOut: () => run(() => client.signOut()) };
}
