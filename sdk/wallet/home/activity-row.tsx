import { useState } from "preact/hooks";
import type { ActivityItem, SentDetails } from "../../src/api/activity.js";
import { Details, ErrorNotice } from "../parts/common.js";
import { ExplorerLink } from "../parts/explorer.js";
import { formatTime } from "../parts/format.js";
import { useAction } from "../parts/hooks.js";
import { sentenceOf } from "../parts/messages.js";
import { ApprovalProgress } from "../protection/approval-progress.js";
import { amountOf, describe, feeOf, transfersOf } from "./activity-lines.js";
import type { TabProps } from "./tab-props.js";

const MAX_DETAILED = 20;

function badgeOf({ sent, spam }: ActivityItem): [label: string, look: string] | undefined {
  if (!sent) return spam ? ["Likely spam", "danger"] : undefined;
  if (sent.status === "cancelled") return ["Cancelled", "warning"];
  if (sent.failure || sent.status === "failed") return ["Failed", "danger"];
  if (sent.state === "held") return ["Waiting for approval", "warning"];
  if (sent.state === "included") return ["Confirming", "warning"];
  return sent.state === "executed" ? undefined : ["Pending", "warning"];
}

/** Whole addresses and exact amounts. A look-alike address can be made to match the short form. */
function detailsOf(item: ActivityItem) {
  const transfers = transfersOf(item).slice(0, MAX_DETAILED);
  const parties = transfers.flatMap((transfer) => {
    const { counterparty: value, direction, token } = transfer;
    const party = value === undefined ? [] : [{ label: `${amountOf(transfer)} ${direction === "in" ? "from" : "to"}`, value }];
    return token.verified || token.address === undefined ? party : [...party, { label: "Token", value: token.address }];
  });
  const called = transfers.length > 0 ? [] : (item.sent?.calls ?? []).slice(0, MAX_DETAILED).map(({ to }) => to ?? item.sent?.contractAddress);
  return [
    ...parties,
    ...called.flatMap((value) => (value === undefined ? [] : [{ label: "Contract", value }])),
    ...(item.txnHash === undefined ? [] : [{ label: "Transaction", value: item.txnHash }]),
  ];
}

function Interventions({ client, sent: { txnId, state, relayed, fee }, onChange }: Pick<TabProps, "client"> & { sent: SentDetails; onChange: () => void }) {
  const action = useAction();
  const [asked, setAsked] = useState<"CancelTransaction" | "SpeedUpTransaction">();
  const ask = (method: NonNullable<typeof asked>) => () =>
    action.run(async () => {
      const { status } = await client.call(method, { txnId }).finally(onChange);
      if (status === "pending") setAsked(method);
    });
  if (asked === "CancelTransaction") return <p role="status">Trying to cancel. It was already on its way, so it may still go through.</p>;
  const ownFee = fee.payer === "wallet";
  return (
    <>
      {asked && <p role="status">A higher fee will be offered, within your limits.</p>}
      <ErrorNotice error={action.error} />
      <div class="actions">
        <button class="small" disabled={action.busy} onClick={ask("CancelTransaction")}>
          Cancel it
        </button>
        {state === "sent" && !(relayed && ownFee) && (
          <button class="small" disabled={action.busy} onClick={ask("SpeedUpTransaction")}>
            {ownFee ? "Speed up, for a 25% higher fee" : "Speed up"}
          </button>
        )}
      </div>
    </>
  );
}

export function ActivityRow({ client, network, item, nameOf, onChange }: TabProps & { item: ActivityItem; nameOf: (address: string) => string; onChange: () => void }) {
  const { sent, kind, time, txnHash, blockNumber } = item;
  const { title, lines } = describe(network, item, nameOf);
  const [open, setOpen] = useState(false);
  const badge = badgeOf(item);
  const fee = sent && feeOf(sent.fee);
  return (
    <li class="event">
      <span class={kind === "received" ? "coin good" : "coin"} aria-hidden="true">
        {kind === "received" ? "↓" : "↑"}
      </span>
      <div class="grow stack tight">
        <div>
          <p>
            <strong>{title}</strong> {badge && <span class={`badge ${badge[1]}`}>{badge[0]}</span>}
          </p>
          {lines.map((line) => (
            <p>{line}</p>
          ))}
          {fee && <p class="quiet">Network fee: {fee}</p>}
          {sent?.bySession && <p class="quiet">Sent by an app that you connected</p>}
          {kind === "outgoing" && <p class="quiet">Not sent from this page: by a spender that you allowed, or with the wallet's key</p>}
          {sent?.failure && sent.status !== "cancelled" && <p class="quiet">{sentenceOf(sent.failure)}</p>}
        </div>
        <details onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary class="quiet">{formatTime(time)} · Details</summary>
          {open && (
            <div class="stack tight">
              {sent?.state === "held" && <ApprovalProgress client={client} approvalId={sent.txnId} />}
              <Details items={detailsOf(item)} />
              {txnHash && blockNumber !== undefined && <ExplorerLink network={network} to={{ transaction: txnHash }} />}
            </div>
          )}
        </details>
        {sent && ["held", "queued", "sent"].includes(sent.state) && <Interventions client={client} sent={sent} onChange={onChange} />}
      </div>
    </li>
  );
}
