import { useState } from "preact/hooks";
import { Card, ErrorNotice, Rows } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import { Asked } from "./asked.js";
import type { SectionProps } from "./section-props.js";

export function Lists({ client, target, rules, onChange }: SectionProps) {
  const action = useAction();
  const [asked, setAsked] = useState<string>();
  const toggle = (list: number, enabled: boolean) =>
    action.run(async () => {
      if (enabled) await client.call("DisableTrustlist", { ...target, list });
      else setAsked((await client.call("EnableTrustlist", { ...target, list })).approval.id);
      onChange();
    });
  return (
    <Card title="Lists of trusted apps">
      <Rows empty="This network has no lists.">
        {rules.lists.map(({ id, name, enabled }) => (
          <li key={id}>
            <div class="grow">
              <strong>{name}</strong> {enabled && <span class="badge">Following</span>}
            </div>
            <button class="small" disabled={action.busy} onClick={() => toggle(id, enabled)}>
              {enabled ? "Stop following" : "Ask to follow"}
            </button>
          </li>
        ))}
      </Rows>
      <ErrorNotice error={action.error} />
      <Asked rules={rules} approvalId={asked} />
    </Card>
  );
}
