import type { Approval } from "../../src/api/protection.js";
import { formatTime } from "./format.js";

/** How a request stands that adds or removes a way to sign in, which is put to the guardians of all the user's wallets. */
export function changeStanding(adds: boolean, approvals: Approval[]) {
  const waiting = approvals.filter((approval) => approval.state === "pending");
  if (waiting.length === 0) return "Approved. This takes a moment.";
  const who = approvals.length > 1 ? "once the guardians of all your wallets approve" : "once that is approved";
  const latest = waiting.every(({ effectiveAt }) => effectiveAt) ? Math.max(...waiting.map(({ effectiveAt }) => Date.parse(effectiveAt ?? ""))) : undefined;
  const when = latest === undefined ? "" : `, or on ${formatTime(new Date(latest).toISOString())} if nobody rejects it`;
  return `You have asked to ${adds ? "add it. It starts to work" : "remove it. It stops working"} ${who}${when}.`;
}
