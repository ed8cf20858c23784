import { useState } from "preact/hooks";
import type { Call, Deployment, Status } from "../../src/api/transactions.js";
import { invalidRequest, KeysteadError } from "../../src/core/errors.js";
import { isMined, TRANSACTION_FAILED } from "../../src/core/sending.js";
import type { Requests } from "../../src/popup/protocol.js";
import { Await } from "../parts/common.js";
import { titleOf } from "../parts/format.js";
import { ApprovalProgress } from "../protection/approval-progress.js";
import { review, Reviewed } from "../transactions/review.js";
import { CloseButton, ConsentButtons, Requester } from "./consent.js";
import { usePreview, useRequestState, walletAt, type RequestProps } from "./request.js";

type Request = Requests["invoke"] | Requests["send"];

/** Copies only the fields that are shown, so that an app cannot add one that is sent unseen. */
function callsOf({ calls }: Request, family: string): (Call | Deployment)[] {
  if (!Array.isArray(calls)) throw invalidRequest("calls must be a list.", "calls");
  return family === "starknet"
    ? (calls as Requests["invoke"]["calls"]).map(({ contractAddress, entrypoint, calldata }) => ({ contractAddress, entrypoint, calldata }))
    : (calls as Requests["send"]["calls"]).map(({ to, data = "0x", value }) => (to === undefined ? { data, value } : { to, data, value }));
}

export function SendTransaction({ incoming, request, network, client }: RequestProps<Request>) {
  const [round, setRound] = useState(0);
  const [held, setHeld] = useState(false);
  const { phase } = useRequestState(incoming);
  const loaded = usePreview(incoming, `review ${round}`, async () => {
    const wallet = await walletAt(client, request.address);
    const gasLimit = "gasLimit" in request ? request.gasLimit : undefined;
    return { wallet, reviewed: await review(client, network, wallet, callsOf(request, network.family), { gasLimit }) };
  });
  const txnId = loaded.value?.reviewed.quote.txnId;
  const waitsForBlock = incoming.message.kind === "invoke";

  const send = async (walletId: string, id: string) => {
    await incoming.begin({ txnIds: [id] });
    const until = (status: Status) => !waitsForBlock || isMined(status);
    try {
      const onStatus = ({ state }: Status) => state === "held" && setHeld(true);
      const { txnHash = "", state } = await client.execute({ walletId, network: network.id, txnId: id, until, onStatus });
      incoming.answer(waitsForBlock ? { transaction_hash: txnHash } : { txnId: id }, state === "held");
    } catch (failure) {
      if (!(failure instanceof KeysteadError) || failure.reason === "OUTCOME_UNKNOWN") throw failure;
      incoming.undo();
      if (failure.code === TRANSACTION_FAILED) incoming.fail(failure);
      else if (failure.reason === "QUOTE_EXPIRED") setRound(round + 1);
      else throw failure;
    }
  };

  const walletId = loaded.value?.wallet.id;
  const count = Array.isArray(request.calls) ? request.calls.length : 1;
  return (
    <>
      <Requester incoming={incoming} wants={count > 1 ? `asks you to send ${count} steps as one transaction` : "asks you to send a transaction"} />
      <section class="card stack" aria-label="Review">
        <Await loaded={loaded}>{({ reviewed }) => <Reviewed of={reviewed} details={[{ label: "Network", value: titleOf(network) }]} />}</Await>
      </section>
      {held && txnId !== undefined ? (
        <div class="stack">
          <ApprovalProgress client={client} approvalId={txnId} />
          <p class="quiet">Closing this window does not stop it.</p>
          <CloseButton />
        </div>
      ) : (
        <ConsentButtons incoming={incoming} label="Send" problem={loaded.problem} agree={walletId === undefined || txnId === undefined ? undefined : () => send(walletId, txnId)}>
          {phase === "working" ? (
            <p class="notice" role="status">
              Sending. Closing this window does not stop it.
            </p>
          ) : (
            round > 0 && (
              <p class="notice" role="status">
                The fee was out of date, so nothing was sent. Check the new one, and send again.
              </p>
            )
          )}
        </ConsentButtons>
      )}
    </>
  );
}
