import type { ComponentChildren } from "preact";
import { Card } from "../../wallet/parts/common.js";
import type { Payment } from "../api/types.js";
import { Badge, ConfirmButton } from "../parts/controls.js";
import { useDesk } from "../parts/desk.js";
import { List } from "../parts/list.js";
import { count, networkName, when } from "../parts/words.js";
import { describeCall } from "./calls.js";

const MAX_SHOWN_CALLS = 3;

export function PaymentRow({ payment, onChange, children }: { payment: Payment; onChange: () => void; children?: ComponentChildren }) {
  const { api, can, networkOf } = useDesk();
  const network = networkOf(payment.caip2);
  const { id, calls = [], state, hashes = [] } = payment;
  const post = (what: string) => () => api.post(`transactions/${id}/${what}`).then(onChange);
  const summary = (
    <>
      {calls.slice(0, MAX_SHOWN_CALLS).map((call) => (
        <p>{describeCall(call, network)}</p>
      ))}
      {calls.length > MAX_SHOWN_CALLS && <p>and {count(calls.length - MAX_SHOWN_CALLS, "more call")}</p>}
    </>
  );
  return (
    <div class="whole stack tight">
      {summary}
      <p class="quiet">
        <Badge state={state} /> {when(payment.created_at)} on {networkName(network, payment.caip2)}
        {hashes.length > 1 && `, ${hashes.length} attempts`} {children}
      </p>
      {payment.waiting_for && <p class="notice">{payment.waiting_for}</p>}
      {payment.cancel_requested && <p class="notice warning">It is being cancelled, and may still be mined first.</p>}
      {can("change_payment") && (
        <div class="actions">
          {state === "sent" && (
            <ConfirmButton label="Speed up" title="Speed up this payment" confirm="Raise the fee" work={post("speed_up")}>
              {summary}
              <p>It is sent again with a higher fee, within the network's limits. It can still run only once.</p>
            </ConfirmButton>
          )}
          {!payment.cancel_requested && (
            <ConfirmButton danger label="Cancel" title="Cancel this payment" confirm="Cancel the payment" work={post("cancel")}>
              {summary}
              <p>{state === "sent" ? "It has been sent, so it may still be mined first. Cancelling it can cost a fee." : "It has not been sent, so nothing will move."}</p>
            </ConfirmButton>
          )}
        </div>
      )}
    </div>
  );
}

export function UnfinishedPayments({ walletId, version, onChange }: { walletId: string; version: number; onChange: () => void }) {
  return (
    <Card title="Unfinished payments">
      <List<Payment> path="transactions" parameters={{ wallet_id: walletId, state: "held,queued,sent" }} version={version} empty="No payment is waiting.">
        {(payment) => <PaymentRow payment={payment} onChange={onChange} />}
      </List>
    </Card>
  );
}
