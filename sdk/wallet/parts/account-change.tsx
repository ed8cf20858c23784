import type { AccountChange } from "../../src/api/account.js";
import { Card } from "./common.js";
import { formatTime } from "./format.js";

export const REFUSED = "The change was refused, and the account stays as it is. If its owner did not ask for it, tell the app's support.";

/** What support has begun to do to an account, with the button that stops it. */
export function PendingChange({ change, busy, onRefuse }: { change: AccountChange; busy: boolean; onRefuse: () => void }) {
  const erasure = change.kind === "erasure";
  return (
    <Card title={erasure ? "This account will be erased" : "This account's email will change"}>
      <p class="notice warning" role="alert">
        {erasure
          ? "The app's support has begun to erase it. Nobody could then sign in, or move anything that its wallets hold or later receive."
          : `The app's support has begun to change it to ${change.email ?? ""}. Whoever reads that address could then sign in and approve payments.`}
      </p>
      <p>It takes effect by itself after {formatTime(change.effectiveAt)}. Refuse it unless the account's owner asked for it.</p>
      <button class="danger" disabled={busy} onClick={onRefuse}>
        Refuse the change
      </button>
    </Card>
  );
}
