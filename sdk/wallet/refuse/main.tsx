import { render } from "preact";
import { useState } from "preact/hooks";
import type { AccountChange } from "../../src/api/account.js";
import { PendingChange, REFUSED } from "../parts/account-change.js";
import { Await, ErrorNotice, Shell } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";

const NOTHING = "No change is waiting now. If support begins another, it is mailed to you.";

interface Shown {
  app: string;
  change?: AccountChange;
}

const token = location.hash.slice(1);
addEventListener("hashchange", () => location.reload());

async function send(action: "view" | "refuse"): Promise<Shown> {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ token }) };
  const response = await fetch(`../../v1/account-changes/${action}`, request).catch(() => undefined);
  const body = (await response?.json().catch(() => undefined)) as (Shown & { message?: string }) | undefined;
  if (response?.ok && body) return body;
  throw new Error(body?.message ?? "The server did not answer. Check your connection and try again.");
}

function Page() {
  const loaded = useLoaded("change", () => send("view"));
  const [outcome, setOutcome] = useState<string>();
  const action = useAction();
  const refuse = async () => setOutcome((await send("refuse")).change ? REFUSED : NOTHING);
  return (
    <Shell name={loaded.value?.app ?? "Wallet"}>
      <h1>Review a change to an account</h1>
      <Await loaded={loaded}>
        {({ change }) =>
          change && !outcome ? (
            <PendingChange change={change} busy={action.busy} onRefuse={() => action.run(refuse)} />
          ) : (
            <p class="notice" role="status">
              {outcome ?? NOTHING}
            </p>
          )
        }
      </Await>
      <ErrorNotice error={action.error} />
    </Shell>
  );
}

render(<Page />, document.body);
