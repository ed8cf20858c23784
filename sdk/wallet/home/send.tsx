import { useEffect, useRef, useState } from "preact/hooks";
import type { Status } from "../../src/api/transactions.js";
import { isMinedOrHeld } from "../../src/core/sending.js";
import { Details, Heading, ErrorNotice } from "../parts/common.js";
import { formatAmount, parseAmount } from "../parts/format.js";
import { messageOf, useAction } from "../parts/hooks.js";
import { review, Reviewed, type Review } from "../transactions/review.js";
import { requireAddress, tokenCall } from "../transactions/tokens.js";
import type { Holding } from "./holdings.js";
import type { TabProps } from "./tab-props.js";

export function Send({ client, network, wallet, tokens, onClose }: TabProps & { tokens: Holding[]; onClose: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const [draft, setDraft] = useState<{ to: string; reviewed: Review }>();
  const [sent, setSent] = useState<Status>();
  const action = useAction();

  const check = action.submit(async (field) => {
    const to = requireAddress(network, field("to"));
    const { contract, decimals } = tokens[Number(field("token"))] as Holding;
    const amount = parseAmount(field("amount"), decimals);
    // In call data a mistyped checksum would go unnoticed, so the server first sees the address as it was typed.
    await client.server.open("/trustlists/v1/evaluate", { network: network.id, wallet: to, calls: [] }).catch((failure: unknown) => {
      throw new Error(messageOf(failure).replace(/^wallet /, "The recipient "));
    });
    const call = contract === undefined ? { to, value: amount } : tokenCall(network, "transfer", contract, to, amount);
    setDraft({ to, reviewed: await review(client, network, wallet, [call]) });
  });
  const close = (label: string) => (
    <button type="button" onClick={() => dialog.current?.close()}>
      {label}
    </button>
  );

  return (
    <dialog ref={dialog} class="card" aria-label="Send" onClose={onClose}>
      {sent ? (
        <div key="sent" class="stack">
          <Heading>{sent.txnHash ? "Sent" : "Waiting for your guardians"}</Heading>
          {sent.txnHash ? (
            <Details items={[{ label: "Transaction", value: sent.txnHash }]} />
          ) : (
            <p>They have been asked by email. It is sent as soon as they approve, and you can cancel it under Protection.</p>
          )}
          {close("Done")}
        </div>
      ) : draft ? (
        <div key="review" class="stack">
          <Heading>Check and send</Heading>
          <Reviewed of={draft.reviewed} details={[{ label: "To", value: draft.to }]} />
          <ErrorNotice error={action.error} />
          <div class="pair">
            {close(action.busy ? "Hide" : "Cancel")}
            <button
              class="primary"
              disabled={action.busy}
              onClick={() => action.run(async () => setSent(await client.execute({ walletId: wallet.id, network: network.id, txnId: draft.reviewed.quote.txnId, until: isMinedOrHeld })))}
            >
              {action.busy ? "Sending…" : "Send now"}
            </button>
          </div>
        </div>
      ) : (
        <form class="stack" onSubmit={check}>
          <h1>Send</h1>
          <label>
            To
            <input name="to" required autoComplete="off" spellcheck={false} placeholder="0x…" />
          </label>
          <label>
            Token
            <select name="token">
              {tokens.map(({ symbol, balance, decimals }, index) => (
                <option value={index}>
                  {symbol} (you have {formatAmount(balance, decimals)})
                </option>
              ))}
            </select>
          </label>
          <label>
            Amount
            <input name="amount" inputMode="decimal" required autoComplete="off" />
          </label>
          <ErrorNotice error={action.error} />
          <div class="pair">
            {close("Cancel")}
            <button class="primary" disabled={action.busy}>
              Review
            </button>
          </div>
        </form>
      )}
    </dialog>
  );
}
