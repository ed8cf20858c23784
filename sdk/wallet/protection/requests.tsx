import { useEffect, useMemo, useState } from "preact/hooks";
import { Stored } from "../../src/core/storage.js";
import { Card } from "../parts/common.js";
import { ApprovalProgress, ApprovalStatus } from "./approval-progress.js";
import type { SectionProps } from "./section-props.js";

const MAX_OUTCOMES = 10;

/** The requests that this browser has shown as waiting and that wait no longer, newest first. They are stored, so none just vanishes. */
function useEnded(walletId: string, open: string[]) {
  const stored = useMemo(() => new Stored<string[]>(`approvals ${walletId}`), [walletId]);
  const [seen, setSeen] = useState<string[]>([]);
  const change = (next: (ids: string[]) => string[]) =>
    void stored
      .update((ids = []) => next(ids))
      .then(
        ({ after }) => setSeen(after),
        () => setSeen(next),
      );
  const notOpen = (ids: string[]) => ids.filter((id) => !open.includes(id));
  useEffect(() => change((ids) => [...open.toReversed(), ...notOpen(ids).slice(0, MAX_OUTCOMES)]), [open.join()]);
  return { ended: notOpen(seen), clear: () => change(() => open.toReversed()) };
}

/** The wallet's waiting requests, and what became of earlier ones. `except` is one that another section shows. */
export function Requests({ client, target, rules, onChange, except }: SectionProps & { except?: string }) {
  // The notice of the lock follows a request to unlock.
  const open = rules.approvals.filter(({ kind }) => kind !== "unlock");
  const { ended: all, clear } = useEnded(target.walletId, open.map(({ id }) => id));
  const waiting = open.filter(({ id }) => id !== except);
  const ended = all.filter((id) => id !== except);
  return (
    <>
      {waiting.length > 0 && (
        <Card title="Waiting requests">
          {open.length > 1 && open.some(({ kind }) => kind === "guardians") && (
            <p>When the new guardians take effect, every other request that is still waiting is cancelled.</p>
          )}
          <ul class="rows">
            {waiting.map((approval) => (
              <li key={approval.id}>
                <div class="grow">
                  <ApprovalStatus client={client} approval={approval} titled onChange={onChange} />
                </div>
              </li>
            ))}
          </ul>
        </Card>
      )}
      {ended.length > 0 && (
        <Card title="Finished requests">
          <ul class="rows">
            {ended.map((id) => (
              <li key={id}>
                <div class="grow">
                  <ApprovalProgress client={client} approvalId={id} titled />
                </div>
              </li>
            ))}
          </ul>
          <button class="small plain" onClick={clear}>
            Clear this list
          </button>
        </Card>
      )}
    </>
  );
}
