import type { Passkey } from "../../src/api/passkeys.js";
import type { Wallet } from "../../src/api/wallets.js";
import type { KeysteadClient } from "../../src/client/client.js";
import { changeStanding } from "../parts/change-standing.js";
import { Await, Card, ErrorNotice, Rows } from "../parts/common.js";
import { formatTime } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { ApproveWithPasskey } from "./approve-with-passkey.js";
import { explain } from "./refusals.js";
import { Unavailable } from "./unavailable.js";

const REFRESH_MS = 3000;
const MAX_NAME_LENGTH = 64;

interface Props {
  client: KeysteadClient;
  /** The wallet whose waiting requests the tab lists already. */
  wallet: Pick<Wallet, "id">;
  /** Called when the user has made or answered a request. */
  onChange?: () => void;
}

/** The user's passkeys, and the requests on their other wallets that wait for one. */
export function PasskeysCard({ client, wallet, onChange }: Props) {
  const loaded = useLoaded("passkeys", () => client.passkeys.list(), REFRESH_MS);
  const action = useAction();
  const changed = () => {
    loaded.reload();
    onChange?.();
  };
  const change = (work: () => Promise<unknown>) => action.run(() => work().then(changed, explain));
  const add = action.submit(async (field, form) => {
    await client.passkeys.add({ name: field("name") }).catch(explain);
    form.reset();
    changed();
  });
  const elsewhere = loaded.value?.approvable.filter(({ walletId }) => walletId !== wallet.id) ?? [];

  return (
    <>
      {elsewhere.length > 0 && (
        <Card title="Waiting on your other wallets">
          <ul class="rows">
            {elsewhere.map(({ id, summary }) => (
              <li key={id}>
                <div class="grow stack tight">
                  <strong>{summary}</strong>
                  <ApproveWithPasskey client={client} approvalId={id} detailed onDone={changed} />
                </div>
              </li>
            ))}
          </ul>
        </Card>
      )}
      <Card title="Passkeys">
        <p class="quiet">
          A passkey signs you in with your fingerprint, face or PIN, and gives your own approval for all your wallets. Once you have one, the links in your
          email can no longer approve.
        </p>
        <Await loaded={loaded}>
          {({ passkeys }) => (
            <Rows empty="You have no passkey.">
              {passkeys.map((passkey) => (
                <PasskeyRow key={passkey.id} client={client} passkey={passkey} busy={action.busy} change={change} />
              ))}
            </Rows>
          )}
        </Await>
        <ErrorNotice error={action.error} />
        {client.passkeys.availability === "available" ? (
          <form class="stack" onSubmit={add}>
            <label>
              Name for a new passkey, such as My phone
              <input name="name" maxLength={MAX_NAME_LENGTH} autoComplete="off" />
            </label>
            <button disabled={action.busy}>Add a passkey</button>
          </form>
        ) : (
          <Unavailable client={client} />
        )}
      </Card>
    </>
  );
}

interface RowProps {
  client: KeysteadClient;
  passkey: Passkey;
  busy: boolean;
  change: (work: () => Promise<unknown>) => void;
}

function PasskeyRow({ client, passkey, busy, change }: RowProps) {
  const { id: passkeyId, name, state, approvals } = passkey;
  // Cancelling any request of a change ends all of it.
  const keep = () => Promise.all(approvals.map(({ id }) => client.call("CancelApproval", { approvalId: id })));
  const label = { active: "Remove", pending: "Cancel", removing: "Keep" }[state];
  return (
    <li>
      <div class="grow">
        <div>
          {name} <span class={state === "active" ? "badge good" : "badge warning"}>{{ active: "Active", pending: "Not active yet", removing: "Being removed" }[state]}</span>
        </div>
        <p class="quiet" role="status">
          {standingOf(passkey)}
        </p>
      </div>
      <button class="small" aria-label={`${label} the passkey ${name}`} disabled={busy} onClick={() => change(state === "removing" ? keep : () => client.passkeys.remove({ passkeyId }))}>
        {label}
      </button>
    </li>
  );
}

function standingOf({ state, createdAt, lastUsedAt, approvals }: Passkey) {
  if (state === "active") return lastUsedAt ? `Last used on ${formatTime(lastUsedAt)}.` : `Added on ${formatTime(createdAt)}.`;
  return changeStanding(state === "pending", approvals);
}
