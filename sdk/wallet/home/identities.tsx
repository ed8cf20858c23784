import { useState } from "preact/hooks";
import type { Identity } from "../../src/api/identities.js";
import { explain } from "../auth/code-form.js";
import { changeStanding } from "../parts/change-standing.js";
import { Await, Card, ErrorNotice, Rows } from "../parts/common.js";
import { formatTime } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import type { TabProps } from "./tab-props.js";

const REFRESH_MS = 15_000;
const WAITING_REFRESH_MS = 3000;
const BADGES = { active: "Active", pending: "Not active yet", removing: "Being removed", reserved: "Not confirmed" };
const ACTIONS = { active: "Remove", pending: "Cancel", removing: "Keep", reserved: "Remove" };

type Client = TabProps["client"];

function nameOf({ type, iss = "", sub, email }: Identity, client: Client) {
  if (type === "email") return sub;
  if (type === "jwt") return `Your ${client.project.name} account (${sub})`;
  const provider = client.project.providers.find(({ issuer }) => issuer === iss)?.name ?? iss;
  return `${email ?? sub}, with ${provider}`;
}

function standingOf({ state, lastUsedAt, approvals }: Identity) {
  if (state === "reserved") return "The app listed this for your account. It does not sign in until you add it.";
  if (state === "active") return lastUsedAt ? `Last used on ${formatTime(lastUsedAt)}.` : "Not used yet.";
  return changeStanding(state === "pending", approvals);
}

/** The user's ways to sign in, other than passkeys. */
export function IdentitiesCard({ client }: { client: Client }) {
  const loaded = useLoaded(
    "identities",
    () => client.identities.list(),
    ({ identities }) => (identities.some(({ approvals }) => approvals.length > 0) ? WAITING_REFRESH_MS : REFRESH_MS),
  );
  const action = useAction();
  // Cancelling any request of a change ends all of it.
  const keep = ({ approvals }: Identity) => Promise.all(approvals.map(({ id }) => client.call("CancelApproval", { approvalId: id })));
  const change = (identity: Identity) => (identity.state === "removing" ? keep(identity) : client.identities.unlink({ identityId: identity.id }));

  return (
    <Card title="Ways to sign in">
      <Await loaded={loaded}>
        {({ identities, guardianEmail }) => (
          <>
            <Rows empty="None.">
              {identities.map((identity) => (
                <li key={identity.id}>
                  <div class="grow">
                    <div>
                      {nameOf(identity, client)} <span class={identity.state === "active" ? "badge good" : "badge warning"}>{BADGES[identity.state]}</span>
                    </div>
                    <p class="quiet">{standingOf(identity)}</p>
                  </div>
                  {(identity.state !== "active" || identities.filter(({ state }) => state === "active").length > 1) && (
                    <button
                      class="small"
                      aria-label={`${ACTIONS[identity.state]} ${nameOf(identity, client)}`}
                      disabled={action.busy}
                      onClick={() => action.run(() => change(identity).finally(loaded.reload))}
                    >
                      {ACTIONS[identity.state]}
                    </button>
                  )}
                </li>
              ))}
            </Rows>
            <ErrorNotice error={action.error} />
            <p class="quiet">
              {guardianEmail
                ? `Adding or removing one needs approval. Your default guardian stays ${guardianEmail}.`
                : "You have no default guardian. The first email address that you add becomes it."}
            </p>
            <LinkEmail client={client} onLinked={loaded.reload} />
          </>
        )}
      </Await>
    </Card>
  );
}

function LinkEmail({ client, onLinked }: { client: Client; onLinked: () => void }) {
  const [sentTo, setSentTo] = useState<string>();
  const action = useAction();
  const start = action.submit(async (field) => {
    await client.identities.startEmailLink({ email: field("email") }).catch(explain);
    setSentTo(field("email"));
  });
  const finish = action.submit(async (field) => {
    await client.identities.completeEmailLink({ code: field("code") }).catch(explain);
    setSentTo(undefined);
    onLinked();
  });

  return sentTo === undefined ? (
    <form key="address" class="stack" onSubmit={start}>
      <label>
        Another address to sign in with
        <input name="email" type="email" autoComplete="off" required />
      </label>
      <ErrorNotice error={action.error} />
      <button disabled={action.busy}>Send a code</button>
    </form>
  ) : (
    <form key="code" class="stack" onSubmit={finish}>
      <label>
        The code that we sent to {sentTo}
        <input name="code" inputMode="numeric" autoComplete="one-time-code" required />
      </label>
      <ErrorNotice error={action.error} />
      <div class="pair">
        <button disabled={action.busy}>Add this address</button>
        <button type="button" class="plain" disabled={action.busy} onClick={() => action.run(() => Promise.resolve(setSentTo(undefined)))}>
          Start again
        </button>
      </div>
    </form>
  );
}
