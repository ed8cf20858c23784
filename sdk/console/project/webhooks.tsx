import { useState } from "preact/hooks";
import { Await, Card, Heading, Rows } from "../../wallet/parts/common.js";
import { useLoaded } from "../../wallet/parts/hooks.js";
import type { Delivery, Listing, Webhook } from "../api/types.js";
import { ActionButton, Badge, Choice, ConfirmButton } from "../parts/controls.js";
import { useDesk } from "../parts/desk.js";
import { List, type CsvFormat } from "../parts/list.js";
import { count, isoTime, sentenceCase, when } from "../parts/words.js";

const STATES = ["pending", "delivered", "failed"];

function stateOf({ enabled, failing_since }: Webhook) {
  if (!enabled) return "disabled";
  return failing_since === undefined ? "enabled" : "failing";
}

function lastAnswer({ attempts }: Delivery) {
  const last = [...attempts].sort((one, other) => other.at - one.at)[0];
  return last?.error ?? (last?.status === undefined ? undefined : `HTTP ${last.status}`);
}

const CSV: CsvFormat<Delivery> = {
  name: "deliveries",
  header: ["id", "created_at", "type", "state", "attempts", "last_answer"],
  rows: (delivery) => [[delivery.id, isoTime(delivery.created_at), delivery.type, delivery.state, delivery.attempt_count, lastAnswer(delivery)]],
};

export function Webhooks() {
  const { api } = useDesk();
  const loaded = useLoaded("webhooks", () => api.get<Listing<Webhook>>("webhooks"));
  return (
    <>
      <Heading>Webhooks</Heading>
      <Card title="Endpoints">
        <p class="quiet">A webhook's secret could forge a deposit, so only a server key adds one, moves it or replaces its secret.</p>
        <Await loaded={loaded}>
          {({ data }) => (
            <Rows empty="The project has no webhook.">
              {data.map((webhook) => (
                <li>
                  <div class="grow">
                    <a href={`#webhooks/${webhook.id}`}>{webhook.url}</a>
                    <p class="quiet">Events: {webhook.events.join(", ")}</p>
                  </div>
                  <Badge state={stateOf(webhook)} />
                </li>
              ))}
            </Rows>
          )}
        </Await>
      </Card>
    </>
  );
}

export function Deliveries({ id }: { id: string }) {
  const { api, can } = useDesk();
  const path = `webhooks/${id}`;
  const [state, setState] = useState("");
  const [version, setVersion] = useState(0);
  const loaded = useLoaded(id, () => api.get<Webhook>(path));
  const refresh = () => {
    loaded.reload();
    setVersion((last) => last + 1);
  };
  return (
    <Await loaded={loaded}>
      {(webhook) => {
        const canSend = can("send_webhook") && webhook.enabled;
        const [verb, outcome] = webhook.enabled
          ? ["Disable", "Your backend stops hearing of deposits and payments. Events wait for 5 days, and then fail."]
          : ["Enable", "The events that wait are sent. Make sure that this address is your own."];
        return (
          <>
            <Heading>
              {webhook.url} <Badge state={stateOf(webhook)} />
            </Heading>
            {webhook.failing_since !== undefined && <p class="notice danger">It has been failing since {when(webhook.failing_since)}.</p>}
            <div class="actions">
              <button type="button" class="small" onClick={refresh}>
                Refresh
              </button>
              {canSend && <ActionButton label="Send a test event" work={() => api.post(`${path}/test`).then(refresh)} />}
              {canSend && <ActionButton label="Send failed deliveries again" work={() => api.post(`${path}/replay`, { since: 0 }).then(refresh)} />}
              {can("switch_webhook") && (
                <ConfirmButton danger={webhook.enabled} label={verb} title={`${verb} this webhook`} confirm={`${verb} the webhook`} work={() => api.patch(path, { enabled: !webhook.enabled }).then(refresh)}>
                  <p>{outcome}</p>
                </ConfirmButton>
              )}
            </div>
            <Card title="Deliveries">
              <div class="bar">
                <Choice label="State" value={state} options={[["", "All"], ...STATES.map((each): [string, string] => [each, sentenceCase(each)])]} onChange={setState} />
              </div>
              <List<Delivery> path={`${path}/deliveries`} parameters={{ state }} version={version} csv={CSV} empty="There is no such delivery.">
                {(delivery, reload) => (
                  <>
                    <div class="grow">
                      <strong>{delivery.type.replace("io.keystead.", "")}</strong> <Badge state={delivery.state} />
                      <p class="quiet">{[when(delivery.created_at), count(delivery.attempt_count, "attempt"), lastAnswer(delivery)].filter(Boolean).join(" · ")}</p>
                      <details class="folded">
                        <summary>The event</summary>
                        <pre>{JSON.stringify(delivery.event, null, 2)}</pre>
                      </details>
                    </div>
                    {canSend && <ActionButton label="Send again" work={() => api.post(`${path}/deliveries/${delivery.id}/replay`).then(reload)} />}
                  </>
                )}
              </List>
            </Card>
          </>
        );
      }}
    </Await>
  );
}
