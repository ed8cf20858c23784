import type { KeysteadClient } from "../../src/client/client.js";
import { ErrorNotice } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";

/** Who is signed in, and a way to change that. It belongs inside `SignedIn`, which then shows the sign-in. */
export function AccountMenu({ client }: { client: KeysteadClient }) {
  const action = useAction();
  const email = client.auth.current.user?.email;
  return (
    <div class="account">
      <span class="quiet" title={email}>
        {email ?? "Signed in"}
      </span>
      <button type="button" class="small plain" disabled={action.busy} onClick={() => action.run(() => client.signOut())}>
        Use another account
      </button>
      <ErrorNotice error={action.error} />
    </div>
  );
}
