import type { Protection } from "../../src/api/protection.js";

/** Confirms a request beside the form that made it, for as long as it waits. The list of requests may be out of sight. */
export function Asked({ rules, approvalId }: { rules: Protection; approvalId: string | undefined }) {
  return rules.approvals.some(({ id }) => id === approvalId) ? (
    <p class="notice" role="status">
      Asked. You can follow it under Waiting requests, at the top.
    </p>
  ) : null;
}
