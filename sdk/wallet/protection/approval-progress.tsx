import { useEffect } from "preact/hooks";
import type { ApprovalState } from "../../src/api/protection.js";
import type { PageClient } from "../auth/page-client.js";
import { useLoaded } from "../parts/hooks.js";

const REFRESH_MS = 2000;

interface Props {
  client: PageClient;
  approvalId: string;
  onEnded?: (state: ApprovalState) => void;
}

export function ApprovalProgress({ client, approvalId, onEnded }: Props) {
  const state = useLoaded(approvalId, () => client.call("GetApproval", { approvalId }), REFRESH_MS).value?.approval.state ?? "pending";
  useEffect(() => void (state !== "pending" && onEnded?.(state)), [state]);
  return (
    <p class="notice" role="status">
      {state === "pending" ? "Waiting for your guardians." : state === "granted" || state === "used" ? "Approved." : "It was not approved."}
    </p>
  );
}
