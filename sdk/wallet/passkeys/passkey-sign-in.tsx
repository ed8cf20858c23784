import type { KeysteadClient } from "../../src/client/client.js";
import { ErrorNotice } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import { explain } from "./refusals.js";
import { Unavailable } from "./unavailable.js";

export function PasskeySignIn({ client, onDone }: { client: KeysteadClient; onDone?: () => void }) {
  const action = useAction();
  const { availability } = client.passkeys;
  // Signing in at another address would not sign in an app's pop-up.
  if (availability !== "available") return availability === "elsewhere" && location.hash !== "#request" ? <Unavailable client={client} /> : null;
  return (
    <>
      <button type="button" disabled={action.busy} onClick={() => action.run(() => client.passkeys.signIn().then(onDone, explain))}>
        Sign in with a passkey
      </button>
      <ErrorNotice error={action.error} />
    </>
  );
}
