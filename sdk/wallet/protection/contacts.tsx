import { useState } from "preact/hooks";
import { Card, ErrorNotice, Rows } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import { Asked } from "./asked.js";
import type { SectionProps } from "./section-props.js";

/** `check` refuses an address of another chain family. */
export function Contacts({ client, target, rules, onChange, check }: SectionProps & { check: (address: string) => string }) {
  const action = useAction();
  const [asked, setAsked] = useState<string>();
  const add = action.submit(async (field, form) => {
    const { approval } = await client.call("AddContact", { ...target, address: check(field("address")), label: field("label") });
    setAsked(approval.id);
    form.reset();
    onChange();
  });
  const remove = (address: string) => action.run(() => client.call("RemoveContact", { ...target, address }).then(onChange));
  return (
    <Card title="Trusted contacts">
      <Rows empty="No contacts on this network yet.">
        {rules.contacts.map(({ address, label }) => (
          <li key={address}>
            <div class="grow">
              <strong>{label ?? "Contact"}</strong>
              <p class="quiet mono">{address}</p>
            </div>
            <button class="small danger" aria-label={`Remove ${label ?? address}`} disabled={action.busy} onClick={() => remove(address)}>
              Remove
            </button>
          </li>
        ))}
      </Rows>
      <form class="stack" onSubmit={add}>
        <div class="pair">
          <label>
            Name
            <input name="label" maxLength={100} autoComplete="off" />
          </label>
          <label>
            Address
            <input name="address" required autoComplete="off" spellcheck={false} placeholder="0x…" />
          </label>
        </div>
        <ErrorNotice error={action.error} />
        <Asked rules={rules} approvalId={asked} />
        <button disabled={action.busy}>Ask to add contact</button>
      </form>
    </Card>
  );
}
