// Freezing, changing an email and erasing.
import { Await } from "../../wallet/parts/common.js";
import { useLoaded } from "../../wallet/parts/hooks.js";
import type { AccountChange, User, UserBalances, UserStatus } from "../api/types.js";
import { ActionButton, ConfirmButton } from "../parts/controls.js";
import { useDesk } from "../parts/desk.js";
import { when } from "../parts/words.js";
import { nameOfUser } from "./accounts.js";
import { Holding } from "./cards.js";

const isOpen = (change: AccountChange | null | undefined) => change?.state === "pending" || change?.state === "applying";

function ChangeNotice({ change, what, cancel }: { change: AccountChange; what: string; cancel: false | { label: string; work: () => Promise<unknown> } }) {
  const { nameOf } = useDesk();
  if (change.state === "refused") return <p class="notice">{what} was refused by the user.</p>;
  if (change.state === "failed") return <p class="notice danger">{`${what} failed. ${change.failure ?? ""}`}</p>;
  if (!isOpen(change)) return null;
  return (
    <div class="notice warning bar">
      <p>
        {what} takes effect on {when(change.effective_at)} at the earliest, unless the user refuses it. It was asked for by {nameOf(change.requested_by)}.
      </p>
      {cancel && change.state === "pending" && <ActionButton {...cancel} />}
    </div>
  );
}

export function StatusNotices({ userId, status: { freeze, email_change, erasure }, onChange }: { userId: string; status: UserStatus; onChange: () => void }) {
  const { api, can, nameOf } = useDesk();
  const cancel = (label: string, what: string) => ({ label, work: () => api.post(`users/${userId}/${what}/cancel`).then(onChange) });
  return (
    <>
      {freeze && (
        <p class="notice danger message">
          Frozen on {when(freeze.frozen_at)} by {nameOf(freeze.frozen_by)}: {freeze.reason}
        </p>
      )}
      {email_change && (
        <ChangeNotice
          change={email_change}
          what={email_change.email ? `The change of email to ${email_change.email}` : "The change of email"}
          cancel={can("change_email") && cancel("Cancel the change", "email_change")}
        />
      )}
      {erasure && <ChangeNotice change={erasure} what="The erasure" cancel={can("cancel_erasure") && cancel("Cancel the erasure", "erasure")} />}
    </>
  );
}

/** Reads the balances afresh, since those on the page may be old. */
function Funds({ userId }: { userId: string }) {
  const { api } = useDesk();
  const loaded = useLoaded(userId, () => api.get<UserBalances>(`users/${userId}/balances`));
  return (
    <Await loaded={loaded}>
      {({ data, complete }) =>
        data.length === 0 && complete ? (
          <p>No funds were found in their wallets.</p>
        ) : (
          <div class="stack tight">
            <p class="notice danger">{data.length > 0 ? "Their wallets still hold funds." : "Not every network could be read, so their wallets may hold funds."} Ask the user to move them first.</p>
            {data.map((holding) => (
              <Holding holding={holding} />
            ))}
            <label class="toggle">
              <input type="checkbox" name="abandon" />
              Erase anyway, and abandon the funds
            </label>
          </div>
        )
      }
    </Await>
  );
}

export function SupportJobs({ user, status, onChange }: { user: User; status: UserStatus; onChange: () => void }) {
  const { api, can } = useDesk();
  const post = (what: string, body?: object) => api.post(`users/${user.id}/${what}`, body).then(onChange);
  const phrase = `erase ${user.id.slice(0, 8)}`;
  async function erase(field: (name: string) => string) {
    if (field("phrase").toLowerCase() !== phrase) throw new Error(`Type “${phrase}” to confirm.`);
    await post("erasure", { abandon_funds: field("abandon") !== "" });
  }
  if (!can("freeze")) return null;
  return (
    <div class="actions foot">
      {status.freeze ? (
        <ConfirmButton key="unfreeze" label="Unfreeze" title="Unfreeze this user" confirm="Unfreeze the user" work={() => post("unfreeze")}>
          <p>Their wallets can sign and send again. A guardian's or the operator's lock stays.</p>
        </ConfirmButton>
      ) : (
        <ConfirmButton key="freeze" label="Freeze" title="Freeze this user" confirm="Freeze the user" work={(field) => post("freeze", { reason: field("reason") })}>
          <p>Their wallets stop signing and sending at once. Neither they nor their guardians can undo it.</p>
          <label>
            Reason, which only staff see
            <input name="reason" required maxLength={500} autocomplete="off" />
          </label>
        </ConfirmButton>
      )}
      {can("change_email") && !isOpen(status.email_change) && (
        <ConfirmButton label="Change email" title="Change this user's email" confirm="Begin the change" work={(field) => post("email_change", { email: field("email") })}>
          <p>Whoever reads the new address will control this user's wallets, so be sure who is asking. It waits out the security period, and can be refused from the old address.</p>
          <label>
            New email
            <input name="email" type="email" required autocomplete="off" />
          </label>
        </ConfirmButton>
      )}
      {can("erase") && !isOpen(status.erasure) && (
        <ConfirmButton danger label="Erase" title={`Erase ${nameOfUser(user)}`} confirm="Begin the erasure" work={erase}>
          <p>After the security period their personal data is deleted, and they can no longer reach their wallets. That cannot be undone here.</p>
          <Funds userId={user.id} />
          <label>
            Type “{phrase}” to confirm
            <input name="phrase" required autocomplete="off" autocapitalize="none" spellcheck={false} />
          </label>
        </ConfirmButton>
      )}
    </div>
  );
}
