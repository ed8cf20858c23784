import type { RequestOf } from "../../src/api/methods.js";
import type { Protection as Rules } from "../../src/api/protection.js";
import { Await, Card, ErrorNotice, Rows } from "../parts/common.js";
import { formatTime } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { requireAddress } from "../transactions/tokens.js";
import { Allowances } from "./allowances.js";
import { REFRESH_MS } from "./holdings.js";
import type { TabProps } from "./tab-props.js";

type Change = "AddContact" | "RemoveContact" | "EnableTrustlist" | "DisableTrustlist" | "SetGuardians" | "UnlockWallet" | "CancelApproval";

interface PartProps {
  rules: Rules;
  change: (method: Change, request?: object) => Promise<unknown>;
}

export function Protection({ client, network, wallet }: TabProps) {
  const target = { walletId: wallet.id, network: network.id };
  const loaded = useLoaded("rules", () => client.call("GetProtection", target), REFRESH_MS);
  // A project with `strictRequests` refuses a field that the method does not take.
  const narrower: Partial<Record<Change, object>> = { SetGuardians: { walletId: wallet.id }, UnlockWallet: { walletId: wallet.id }, CancelApproval: {} };
  const change = (method: Change, request?: object) => client.call(method, { ...(narrower[method] ?? target), ...request } as RequestOf<Change>).then(loaded.reload);
  return (
    <Await loaded={loaded}>
      {(rules) => (
        <>
          <p class={rules.policy === "enforce" ? "notice" : "notice warning"}>
            {rules.policy === "enforce"
              ? "Funds go freely only to your contacts and to the apps on your lists. Your guardians approve anything else by email."
              : "This app does not enforce these rules, so any signed-in device can send anywhere."}
          </p>
          <PendingApprovals rules={rules} change={change} />
          {rules.policy === "enforce" && <Allowances client={client} network={network} wallet={wallet} onChange={loaded.reload} />}
          <Contacts rules={rules} change={change} check={(address) => requireAddress(network, address)} />
          <Guardians rules={rules} change={change} />
          <Lists rules={rules} change={change} />
        </>
      )}
    </Await>
  );
}

function PendingApprovals({ rules, change }: PartProps) {
  const action = useAction();
  if (!rules.locked && rules.approvals.length === 0) return null;
  const byOperator = rules.lockedBy?.includes("operator");
  const lockTitle = byOperator ? "This service's operator has locked this wallet" : "A guardian has locked this wallet";
  return (
    <Card title={rules.locked ? lockTitle : "Waiting for your guardians"}>
      <ul class="rows">
        {rules.approvals.map(({ id, summary, effectiveAt, expiresAt = "" }) => (
          <li>
            <div class="grow">
              {summary}
              <p class="quiet">{effectiveAt ? `Takes effect by itself on ${formatTime(effectiveAt)}` : `Expires on ${formatTime(expiresAt)}`}</p>
            </div>
            <button class="small" aria-label={`Cancel: ${summary}`} onClick={() => action.run(() => change("CancelApproval", { approvalId: id }))}>
              Cancel
            </button>
          </li>
        ))}
      </ul>
      {rules.locked && !byOperator && <button onClick={() => action.run(() => change("UnlockWallet"))}>Ask to unlock it</button>}
      <ErrorNotice error={action.error} />
    </Card>
  );
}

function Contacts({ rules, change, check }: PartProps & { check: (address: string) => string }) {
  const action = useAction();
  const add = action.submit(async (field, form) => {
    await change("AddContact", { address: check(field("address")), label: field("label") });
    form.reset();
  });
  return (
    <Card title="Trusted contacts">
      <Rows empty="No contacts on this network yet.">
        {rules.contacts.map(({ address, label }) => (
          <li>
            <div class="grow">
              <strong>{label ?? "Contact"}</strong>
              <p class="quiet mono">{address}</p>
            </div>
            <button class="small danger" aria-label={`Remove ${label ?? address}`} onClick={() => action.run(() => change("RemoveContact", { address }))}>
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
        <button disabled={action.busy}>Ask to add contact</button>
      </form>
    </Card>
  );
}

function Guardians({ rules: { guardians, approvalsNeeded }, change }: PartProps) {
  const action = useAction();
  const replace = action.submit(async (field, form) => {
    await change("SetGuardians", { guardians: field("guardians").split(/[\s,;]+/).filter(Boolean) });
    form.reset();
  });
  return (
    <Card title="Guardians">
      {guardians.length > 1 && <p class="quiet">{approvalsNeeded} of them must approve a request.</p>}
      <Rows empty="You have none, so nothing that needs approval can be done. Add one below.">
        {guardians.map((email) => (
          <li>{email}</li>
        ))}
      </Rows>
      <form class="stack" onSubmit={replace}>
        <label>
          New guardians' emails, with commas between
          <input name="guardians" required autoComplete="off" spellcheck={false} />
        </label>
        <ErrorNotice error={action.error} />
        <button disabled={action.busy}>Ask to replace guardians</button>
      </form>
    </Card>
  );
}

function Lists({ rules, change }: PartProps) {
  const action = useAction();
  return (
    <Card title="Lists of trusted apps">
      <Rows empty="This network has no lists.">
        {rules.lists.map(({ id, name, enabled }) => (
          <li>
            <div class="grow">
              <strong>{name}</strong> {enabled && <span class="badge">Following</span>}
            </div>
            <button class="small" onClick={() => action.run(() => change(enabled ? "DisableTrustlist" : "EnableTrustlist", { list: id }))}>
              {enabled ? "Stop following" : "Ask to follow"}
            </button>
          </li>
        ))}
      </Rows>
      <ErrorNotice error={action.error} />
    </Card>
  );
}
