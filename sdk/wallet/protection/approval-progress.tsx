import { useEffect, useState } from "preact/hooks";
import type { Approval, ApprovalState } from "../../src/api/protection.js";
import type { KeysteadClient } from "../../src/client/client.js";
import { Await, ErrorNotice } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { ApproveWithPasskey } from "../passkeys/approve-with-passkey.js";
import { answerOf, deadlineOf, hasEnded, isOpen, nameOf, outcomeOf, waitingFor } from "./approval-words.js";

const REFRESH_MS = 1500;
const TONES: Record<ApprovalState, string> = { pending: "warning", granted: "good", used: "good", rejected: "danger", expired: "", cancelled: "" };

interface Props {
  client: KeysteadClient;
  /** For a held transaction, its `txnId`. */
  approvalId: string;
  /**
   * Called once. An approved signature or export ends as `granted`, and its request must then be repeated. Anything else that is approved ends
   * as `used`, which for a transaction means that it was released, and not yet that it succeeded.
   */
  onEnded?: (state: ApprovalState) => void;
  /** Also says what was asked. */
  titled?: boolean;
}

/** Follows one request to the guardians until it ends. */
export const ApprovalProgress = (props: Props) => <Followed key={props.approvalId} {...props} />;

function Followed({ client, approvalId, onEnded, titled }: Props) {
  const [ended, setEnded] = useState<Approval>();
  const read = async () => ended ?? (await client.call("GetApproval", { approvalId })).approval;
  const loaded = useLoaded(approvalId, read, ended ? undefined : REFRESH_MS);
  const latest = loaded.value;
  useEffect(() => {
    if (ended || !latest || !hasEnded(latest)) return;
    setEnded(latest);
    onEnded?.(latest.state);
  }, [latest]);
  return <Await loaded={loaded}>{(approval) => <ApprovalStatus client={client} approval={approval} titled={titled} final onChange={loaded.reload} />}</Await>;
}

interface StatusProps {
  client: KeysteadClient;
  approval: Approval;
  titled?: boolean;
  /** Offers no way to cancel once it is approved, since the screen around it goes on from there. */
  final?: boolean;
  onChange: () => void;
}

/** Who was asked, what they have answered, and the deadline or the outcome. */
export function ApprovalStatus({ client, approval, titled, final, onChange }: StatusProps) {
  const action = useAction();
  const { id, state, summary, guardians = [] } = approval;
  const pending = state === "pending";
  return (
    <div class="stack tight">
      {titled && <strong>{summary}</strong>}
      <p class={`notice ${TONES[state]}`} role="status">
        {pending ? waitingFor(approval) : outcomeOf(approval)}
      </p>
      {guardians.length > 1 && (
        <ul class="rows">
          {guardians
            .filter(({ answer }) => pending || answer)
            .map((guardian) => (
              <li key={guardian.email}>
                <span class="grow">{nameOf(guardian)}</span>
                <span class={guardian.answer === "approve" ? "badge good" : guardian.answer ? "badge danger" : "badge warning"}>{answerOf(guardian)}</span>
              </li>
            ))}
        </ul>
      )}
      {pending && <p class="quiet">{deadlineOf(approval)}</p>}
      {pending && guardians.some(({ needsPasskey, answer }) => needsPasskey && !answer) && <ApproveWithPasskey client={client} approvalId={id} detailed={titled} onDone={onChange} />}
      <ErrorNotice error={action.error} />
      {(final ? pending : isOpen(approval)) && (
        <button
          type="button"
          class="small"
          aria-label={titled ? `Cancel the request: ${summary}` : undefined}
          disabled={action.busy}
          onClick={() => action.run(() => client.call("CancelApproval", { approvalId: id }).then(onChange))}
        >
          Cancel the request
        </button>
      )}
    </div>
  );
}
