import { Card, Heading } from "../../wallet/parts/common.js";
import type { ServerKey } from "../api/types.js";
import { Badge, ConfirmButton } from "../parts/controls.js";
import { useDesk } from "../parts/desk.js";
import { List } from "../parts/list.js";
import { when } from "../parts/words.js";

export function Keys() {
  const { api, can, nameOf } = useDesk();
  return (
    <>
      <Heading>Server keys</Heading>
      <Card title="The project's keys">
        <p class="quiet">
          A key would outlast a stolen login, so the console makes none. The operator does, with <code>./keystead keys create</code>.
        </p>
        <List<ServerKey> path="keys" empty="The project has no server key.">
          {(key, reload) => (
            <>
              <div class="grow">
                <strong>{key.name}</strong> <span class="mono">…{key.hint}</span> <Badge state={key.status} />
                <p>{key.scopes.join(", ")}</p>
                <p class="quiet">
                  Made on {when(key.created_at)}. {key.last_used_at === undefined ? "Never used." : `Last used on ${when(key.last_used_at)}.`}
                  {key.expires_at !== undefined && ` It lasts until ${when(key.expires_at)}.`}
                  {key.revoked_by !== undefined && ` Revoked by ${nameOf(key.revoked_by)}.`}
                </p>
              </div>
              {can("revoke_key") && key.status !== "revoked" && (
                <ConfirmButton
                  danger
                  label="Revoke"
                  title={`Revoke ${key.name}`}
                  confirm="Revoke the key"
                  work={(field) => api.post(`keys/${key.id}/revoke`, { with_descendants: field("descendants") !== "" }).then(reload)}
                >
                  <p>A backend that uses it stops working at once, and its unsigned payments are cancelled. That cannot be undone.</p>
                  <label class="toggle">
                    <input type="checkbox" name="descendants" />
                    Also revoke every key that came from it, as after a theft
                  </label>
                </ConfirmButton>
              )}
            </>
          )}
        </List>
      </Card>
    </>
  );
}
