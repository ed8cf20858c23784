import { Details, ErrorNotice } from "../parts/common.js";
import { ExplorerLink } from "../parts/explorer.js";
import { messageOf } from "../parts/hooks.js";
import { ApprovalProgress } from "../protection/approval-progress.js";
import { stageOf, type Sends, type TrackedSend } from "./sends.js";
import type { TabProps } from "./tab-props.js";

const HEADLINES = { sending: "Sending…", held: "Waiting for approval", sent: "Sent", failed: "Not sent", unknown: "Outcome not known yet" };

export const headlineOf = (send: TrackedSend) => HEADLINES[stageOf(send)];

export function SendProgress({ client, network, send }: TabProps & { send: TrackedSend }) {
  const { txnId, label = "A transaction from this wallet", status, failure, inDialog } = send;
  const stage = stageOf(send);
  const hash = stage === "sent" ? status?.txnHash : undefined;
  return (
    <>
      <p>{label}</p>
      {stage === "sending" && <p class="quiet">{status ? "It goes on even if you close this page." : "Waiting for the server to answer. It will not be sent twice."}</p>}
      {/* A held transaction's approval has the transaction's id. */}
      {stage === "held" && <ApprovalProgress client={client} approvalId={txnId} />}
      {stage === "sent" && status?.state !== "executed" && <p class="quiet">The network is still confirming it.</p>}
      {hash && inDialog && <Details items={[{ label: "Transaction", value: hash }]} />}
      {hash && <ExplorerLink network={network} to={{ transaction: hash }} />}
      {failure !== undefined && <ErrorNotice error={messageOf(failure)} />}
    </>
  );
}

/** The sends that no dialog is showing. One can be dismissed only when it has ended. */
export function SendsInProgress({ sends, ...props }: TabProps & { sends: Sends }) {
  return (
    <>
      {sends.all
        .filter(({ inDialog }) => !inDialog)
        .map((send) => (
          <div key={send.txnId} class={`card stack tight progress ${stageOf(send)}`} role="status">
            <div class="bar">
              <h2>{headlineOf(send)}</h2>
              {(send.failure !== undefined || send.status?.state === "executed") && (
                <button class="small plain" onClick={() => sends.dismiss(send.txnId)}>
                  Dismiss
                </button>
              )}
            </div>
            <SendProgress {...props} send={send} />
          </div>
        ))}
    </>
  );
}
