import { useRef, useState } from "preact/hooks";
import type { Approval } from "../../src/api/protection.js";
import { Card, ErrorNotice, Rows } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import { Asked } from "./asked.js";
import type { SectionProps } from "./section-props.js";

const MAX_GUARDIANS = 10;

function readEmails(text: string) {
  const emails = [...new Set(text.split(/[\s,;]+/).filter(Boolean))];
  if (emails.length === 0) throw new Error("Write at least one email address.");
  if (emails.length > MAX_GUARDIANS) throw new Error(`You can have at most ${MAX_GUARDIANS} guardians.`);
  const malformed = emails.find((email) => !/^[^@]+@[^@]+\.[^@]+$/.test(email));
  if (malformed !== undefined) throw new Error(`“${malformed}” is not an email address. Write it like name@example.com.`);
  return emails;
}

export function Guardians({ client, target, rules, onChange }: SectionProps) {
  const { guardians, approvalsNeeded } = rules;
  const ownEmail = client.auth.current.user?.email?.toLowerCase();
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  const [warned, setWarned] = useState<{ emails: string[]; waiting: Approval[] }>();
  const [asked, setAsked] = useState<string>();

  async function ask(emails: string[]) {
    setWarned(undefined);
    setAsked((await client.call("SetGuardians", { walletId: target.walletId, guardians: emails })).approval.id);
    form.current?.reset();
    onChange();
  }
  const review = action.submit(async (field) => {
    const emails = readEmails(field("guardians"));
    const { approvals: waiting } = await client.call("GetProtection", target);
    if (waiting.length === 0) await ask(emails);
    else setWarned({ emails, waiting });
  });

  return (
    <Card title="Guardians">
      {guardians.length > 1 && (
        <p class="quiet">
          {approvalsNeeded} of these {guardians.length} must approve a request.
        </p>
      )}
      {guardians.length === 1 && guardians[0] === ownEmail && (
        <p class="quiet">Requests go to your own email, so without a passkey, whoever can read it could approve them. People you trust make safer guardians.</p>
      )}
      <Rows empty="You have no guardian, so without a passkey, nothing that needs approval can be done. Add a guardian below: your own email will do.">
        {guardians.map((email) => (
          <li key={email}>
            <span class="grow">{email}</span>
            {email === ownEmail && <span class="badge">You</span>}
          </li>
        ))}
      </Rows>
      <form ref={form} class="stack" onSubmit={review} onInput={() => setWarned(undefined)}>
        <label>
          New guardians' emails, with commas between
          <input name="guardians" required inputMode="email" autoCapitalize="none" autoComplete="off" spellcheck={false} />
        </label>
        {guardians.length > 0 && <p class="quiet">They replace the list above, so include anyone you want to keep.</p>}
        <ErrorNotice error={action.error} />
        <Asked rules={rules} approvalId={asked} />
        {warned ? (
          <>
            <div class="notice warning stack tight" role="alert">
              <p>When the new guardians take effect, these requests are cancelled if they are still waiting:</p>
              <ul class="points">
                {warned.waiting.map(({ id, summary }) => (
                  <li key={id}>{summary}</li>
                ))}
              </ul>
            </div>
            <div class="pair">
              <button type="button" onClick={() => setWarned(undefined)}>
                Not now
              </button>
              <button type="button" class="primary" disabled={action.busy} onClick={() => action.run(() => ask(warned.emails))}>
                Ask anyway
              </button>
            </div>
          </>
        ) : (
          <button disabled={action.busy}>{guardians.length > 0 ? "Ask to replace guardians" : "Add guardians"}</button>
        )}
      </form>
    </Card>
  );
}
