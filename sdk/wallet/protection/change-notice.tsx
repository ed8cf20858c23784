import { useState } from "preact/hooks";
import type { KeysteadClient } from "../../src/client/client.js";
import { PendingChange, REFUSED } from "../parts/account-change.js";
import { ErrorNotice } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";

const REFRESH_MS = 10_000;

/** Shows a change of email or an erasure that support has begun. It needs no wallet, so no lock hides it. */
export function ChangeNotice({ client }: { client: KeysteadClient }) {
  const { value } = useLoaded("account", () => client.call("GetAccountStatus", {}), REFRESH_MS);
  const [refusedId, setRefusedId] = useState<string>();
  const action = useAction();
  const change = value?.change;
  if (!change || change.id === refusedId) {
    return refusedId ? (
      <p class="notice" role="status">
        {REFUSED}
      </p>
    ) : null;
  }
  const refuse = async () => {
    const stopped = await client.call("RefuseAccountChange", {});
    if (!stopped.change) throw new Error("The change is no longer waiting. It was withdrawn, or it has taken effect.");
    setRefusedId(change.id);
  };
  return (
    <>
      <PendingChange change={change} busy={action.busy} onRefuse={() => action.run(refuse)} />
      <ErrorNotice error={action.error} />
    </>
  );
}
