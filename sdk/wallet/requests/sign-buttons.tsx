import { useState } from "preact/hooks";
import type { ApprovalState } from "../../src/api/protection.js";
import type { Signature } from "../../src/api/wallets.js";
import { KeysteadError, userRefused } from "../../src/core/errors.js";
import type { PageClient } from "../auth/page-client.js";
import { ErrorNotice } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import { ApprovalProgress } from "../protection/approval-progress.js";
import { ConsentButtons, type ConsentProps } from "./consent.js";

interface Props extends Pick<ConsentProps, "incoming" | "problem"> {
  client: PageClient;
  label?: string;
  /** Absent until there is something to sign. */
  sign?: () => Promise<Signature>;
}

/** Signs on consent. If guardians must approve, it shows their progress, and signs as soon as they have. */
export function SignButtons({ incoming, client, label = "Sign", sign, problem }: Props) {
  const [approvalId, setApprovalId] = useState<string>();
  const resumed = useAction();
  const attempt = async () => {
    try {
      if (sign) incoming.answer(await sign());
    } catch (failure) {
      if (!(failure instanceof KeysteadError && failure.reason === "APPROVAL_REQUIRED")) throw failure;
      setApprovalId(String(failure.details.approvalId));
    }
  };
  if (approvalId === undefined) return <ConsentButtons incoming={incoming} label={label} agree={sign && attempt} problem={problem} />;

  const resume = () => resumed.run(() => incoming.requireApp().then(attempt));
  const onEnded = (state: ApprovalState) => {
    if (state === "granted" || state === "used") resume();
    else if (state === "cancelled") incoming.refuse(userRefused());
    else incoming.fail(new KeysteadError("The signature was not approved, so nothing was signed.", "APPROVAL_REFUSED", 113));
  };
  return (
    <div class="stack">
      <ApprovalProgress key={approvalId} client={client} approvalId={approvalId} onEnded={onEnded} />
      <p class="quiet">Keep this window open. It signs as soon as this is approved.</p>
      <ErrorNotice error={resumed.error} />
      {resumed.error !== undefined && <button onClick={resume}>Try again</button>}
    </div>
  );
}
