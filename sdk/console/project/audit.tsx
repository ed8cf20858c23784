import { useState } from "preact/hooks";
import { Card, Heading } from "../../wallet/parts/common.js";
import { useAction } from "../../wallet/parts/hooks.js";
import type { AuditEntry } from "../api/types.js";
import { Badge } from "../parts/controls.js";
import { List, type CsvFormat } from "../parts/list.js";
import { isoTime, sentenceCase, when } from "../parts/words.js";

const TITLES: Partial<Record<string, string>> = { sign_in_oidc: "Sign in by OIDC", sign_in_passkey: "Sign in by passkey", other: "A route that is closed to staff" };

const CSV: CsvFormat<AuditEntry> = {
  name: "staff-audit",
  header: ["time", "staff", "role", "action", "request", "subject_id", "status", "client_address"],
  rows: (entry) => [[isoTime(entry.at), entry.staff_email, entry.role, entry.action, entry.request, entry.subject_id, entry.status, entry.client_address]],
};

function outcomeOf({ status }: AuditEntry) {
  if (status === undefined) return "no_answer_yet";
  if (status === 404) return "not_found";
  if (status >= 500) return "failed";
  return status >= 400 ? "refused" : "done";
}

export function Audit({ subjectId }: { subjectId?: string }) {
  const [filter, setFilter] = useState({ staff_email: "", subject_id: subjectId ?? "" });
  const [version, setVersion] = useState(0);
  const apply = useAction().submit((field) => {
    setFilter({ staff_email: field("staff"), subject_id: field("subject") });
    return Promise.resolve(setVersion(version + 1));
  });
  return (
    <>
      <Heading>Audit record</Heading>
      <form class="card stack" role="search" onSubmit={apply}>
        <div class="pair">
          <label>
            Staff email
            <input name="staff" type="email" autocomplete="off" />
          </label>
          <label>
            User or other id
            <input name="subject" defaultValue={subjectId} autocomplete="off" spellcheck={false} />
          </label>
        </div>
        <button class="small start">Filter</button>
      </form>
      <Card title="What staff did">
        <List<AuditEntry> path="staff_audit" parameters={filter} version={version} csv={CSV} empty="Nothing matches.">
          {(entry) => (
            <>
              <div class="grow">
                <strong>{TITLES[entry.action] ?? sentenceCase(entry.action)}</strong>
                {entry.request && <p class="mono">{entry.request}</p>}
                {entry.subject_id && !entry.request?.includes(entry.subject_id) && <p class="mono">Found {entry.subject_id}</p>}
                <p class="quiet">
                  {entry.staff_email ? `${entry.staff_email} (${entry.role})` : "Someone who is not staff"} · {when(entry.at)} · {entry.client_address}
                </p>
              </div>
              <Badge state={outcomeOf(entry)} />
            </>
          )}
        </List>
      </Card>
    </>
  );
}
