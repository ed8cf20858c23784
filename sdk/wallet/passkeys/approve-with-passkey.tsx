import type { ApprovalDescription } from "../../src/api/passkeys.js";
import type { KeysteadClient } from "../../src/client/client.js";
import { Await, Details, ErrorNotice } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { explain, isNotWaiting } from "./refusals.js";
import { Unavailable } from "./unavailable.js";

interface Props {
  client: KeysteadClient;
  approvalId: string;
  onDone?: () => void;
  /** For a list, where the request may be another device's: it then shows what a guardian would be shown. */
  detailed?: boolean;
}

/** Renders nothing unless the request waits for the user's passkey. */
export function ApproveWithPasskey({ client, approvalId, onDone, detailed }: Props) {
  const action = useAction();
  const loaded = useLoaded(approvalId, () =>
    client.call("StartPasskeyApproval", { approvalId }).then(
      ({ description }) => description,
      (failure: unknown) => (isNotWaiting(failure) ? null : explain(failure)),
    ),
  );
  const approve = () => client.passkeys.approve({ approvalId }).then(() => onDone?.(), explain);
  if (!loaded.value && loaded.error === undefined) return null;
  if (client.passkeys.availability !== "available") return <Unavailable client={client} />;
  return (
    <Await loaded={loaded}>
      {(description) => (
        <>
          {description && detailed && <Described {...description} />}
          <ErrorNotice error={action.error} />
          <button type="button" class="primary" disabled={action.busy} onClick={() => action.run(approve)}>
            Approve with your passkey
          </button>
        </>
      )}
    </Await>
  );
}

function Described({ reason, details }: ApprovalDescription) {
  const plain = details.filter(({ technical }) => !technical);
  const technical = details.filter(({ technical }) => technical);
  return (
    <>
      <p>{reason} Approve only if you asked for this yourself.</p>
      {plain.length > 0 && <Details items={plain} />}
      {technical.length > 0 && (
        <details>
          <summary>Technical details</summary>
          <Details items={technical} />
        </details>
      )}
    </>
  );
}
