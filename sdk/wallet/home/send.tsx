import { useEffect, useState } from "preact/hooks";
import { sameAddress } from "../../src/core/networks.js";
import { ErrorNotice, Heading } from "../parts/common.js";
import { Dialog } from "../parts/dialog.js";
import { shortAddress } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { review, Reviewed, type Review } from "../transactions/review.js";
import { REFRESH_MS, type Holding } from "./holdings.js";
import { paymentOf, type Payment } from "./payment.js";
import { SendForm, type Typed } from "./send-form.js";
import { headlineOf, SendProgress } from "./send-progress.js";
import { isExpiredQuote, stageOf, type Sends } from "./sends.js";
import type { TabProps } from "./tab-props.js";

interface Draft extends Payment {
  reviewed: Review;
  /** Whether it replaces a review that expired, and says something else. */
  changed?: boolean;
  /** Whether the user has agreed to it, and so has left the review. */
  agreed?: boolean;
}

/** Everything that a user agrees to in a review. */
const termsOf = ({ quote: { sponsored, feeOptions }, ...rest }: Review) => JSON.stringify([sponsored, feeOptions[0], rest]);

async function rulesOf({ client, network, wallet }: TabProps) {
  const target = { walletId: wallet.id, network: network.id };
  const { policy, contacts } = await client.call("GetProtection", target);
  return { contacts, allowances: policy === "enforce" ? (await client.call("GetAllowances", target)).allowances : undefined };
}

export function Send({ sends, choices, onClose, ...props }: TabProps & { sends: Sends; choices: Holding[]; onClose: () => void }) {
  const { client, network, wallet } = props;
  const rules = useLoaded("rules", () => rulesOf(props), 4 * REFRESH_MS);
  const [typed, setTyped] = useState<Typed>({ to: "", token: choices[0]?.contract ?? "", amount: "" });
  const [draft, setDraft] = useState<Draft>();
  const action = useAction();
  const contacts = rules.value?.contacts ?? [];
  const contactName = (to: string) => contacts.find(({ address }) => sameAddress(address, to))?.label;

  const txnId = draft?.agreed ? draft.reviewed.quote.txnId : undefined;
  const sent = sends.all.find((each) => each.txnId === txnId);
  useEffect(() => (txnId === undefined ? undefined : () => sends.leave(txnId)), [txnId]);

  const check = async (holding: Holding) => {
    const payment = paymentOf(network, wallet.address, holding, typed);
    // In call data a mistyped checksum would go unnoticed, so the server first sees the address as it was typed.
    await client.server.open("/trustlists/v1/evaluate", { network: network.id, wallet: payment.to, calls: [] });
    setDraft({ ...payment, reviewed: await review(client, network, wallet, [payment.call]) });
  };
  const agree = (to: Draft) => {
    sends.start(to.reviewed.quote.txnId, `${to.what} to ${contactName(to.to) ?? shortAddress(to.to)}`);
    setDraft({ ...to, agreed: true });
  };

  // An expired quote can never run, so a fresh one cannot pay twice. Once the dialog has closed, nothing more is sent.
  const expired = isExpiredQuote(sent?.failure);
  useEffect(() => {
    if (!expired || !draft) return;
    let open = true;
    action.run(async () => {
      const reviewed = await review(client, network, wallet, [draft.call]).catch((failure: unknown) => {
        if (open) sends.dismiss(draft.reviewed.quote.txnId);
        setDraft({ ...draft, agreed: false });
        throw failure;
      });
      if (!open) return;
      sends.dismiss(draft.reviewed.quote.txnId);
      if (termsOf(reviewed) === termsOf(draft.reviewed)) agree({ ...draft, reviewed });
      else setDraft({ ...draft, reviewed, changed: true, agreed: false });
    });
    return () => void (open = false);
  }, [expired, txnId]);

  const back = () => {
    if (txnId !== undefined) sends.dismiss(txnId);
    action.run(() => Promise.resolve(setDraft(undefined)));
    rules.reload();
  };

  if (!draft) {
    const onType = (change: Partial<Typed>) => setTyped((last) => ({ ...last, ...change }));
    return (
      <Dialog label="Send" onClose={onClose}>
        <SendForm {...props} {...{ choices, typed, contacts, onType, onClose }} allowances={rules.value?.allowances} onReview={check} />
      </Dialog>
    );
  }

  if (sent) {
    const shown = expired ? { ...sent, failure: undefined } : sent;
    const stage = stageOf(shown);
    return (
      <Dialog label="Send" onClose={onClose}>
        <Heading key={stage}>{headlineOf(shown)}</Heading>
        <SendProgress {...props} send={shown} />
        <div class="pair">
          {stage === "failed" && <button onClick={back}>Back</button>}
          <button key="close" class={stage === "sent" ? "primary" : undefined} onClick={onClose}>
            {stage === "sent" ? "Done" : "Close"}
          </button>
        </div>
      </Dialog>
    );
  }

  const name = contactName(draft.to);
  return (
    <Dialog label="Send" onClose={onClose}>
      <Heading key={draft.reviewed.quote.txnId}>Check and send</Heading>
      {draft.changed && (
        <p class="notice warning" role="alert">
          The fee or the terms changed while this was open, so nothing has been sent. Check them again.
        </p>
      )}
      {draft.warning && <p class="notice danger">{draft.warning}</p>}
      <Reviewed of={draft.reviewed} details={[...(name ? [{ label: "Contact", value: name }] : []), { label: "To", value: draft.to }]} />
      <ErrorNotice error={action.error} />
      <div class="pair">
        <button onClick={back}>Back</button>
        <button key="send" class={draft.warning ? "danger" : "primary"} onClick={() => agree(draft)}>
          {draft.warning ? "Send anyway" : draft.reviewed.waits ? "Ask for approval" : "Send now"}
        </button>
      </div>
    </Dialog>
  );
}
