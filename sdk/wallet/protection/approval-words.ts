import type { Approval, AskedGuardian } from "../../src/api/protection.js";
import { formatTime } from "../parts/format.js";

/** The server does nothing when these are granted. Whoever asked repeats the request, which spends the approval. */
const SPENT_BY_REPEATING = ["typed-data", "message", "export"];
const CHANGES = ["contact", "trustlist", "guardians", "allowance"];

export const isOpen = ({ state }: Approval) => state === "pending" || state === "granted";

/** Whether nothing more will happen by itself. */
export const hasEnded = (approval: Approval) => !isOpen(approval) || (approval.state === "granted" && SPENT_BY_REPEATING.includes(approval.kind));

const approvalsOf = ({ guardians = [] }: Approval) => guardians.filter(({ answer }) => answer === "approve").length;

export const nameOf = ({ email, own, needsPasskey }: Pick<AskedGuardian, "email" | "own" | "needsPasskey">) =>
  needsPasskey ? "you, with your passkey" : own ? `your own email, ${email}` : email;

export function answerOf({ answer, mailed }: AskedGuardian) {
  if (answer) return { approve: "Approved", reject: "Rejected", lock: "Locked the wallet" }[answer];
  return mailed ? "No answer yet" : "Being mailed";
}

/** Who a pending request waits for. */
export function waitingFor(approval: Approval) {
  const { guardians, approvalsNeeded } = approval;
  if (guardians?.length === 0) return "You have no guardian to ask, so this only has to wait.";
  const only = guardians?.length === 1 ? guardians[0] : undefined;
  if (!only) return `Waiting for your guardians: ${approvalsOf(approval)} of ${approvalsNeeded} needed approvals so far.`;
  if (only.needsPasskey) return "Waiting for you to approve with your passkey.";
  const sent = `${only.mailed ? "We sent" : "We are sending"} a link to ${nameOf(only)}.`;
  return only.own ? `Waiting for your approval. ${sent} Open it to approve.` : `Waiting for your guardian. ${sent}`;
}

export function deadlineOf({ effectiveAt, expiresAt, guardians }: Approval) {
  if (effectiveAt) return `It takes effect by itself on ${formatTime(effectiveAt)}${guardians?.length === 0 ? "" : ", unless it is rejected"}.`;
  return expiresAt && `It expires on ${formatTime(expiresAt)}.`;
}

/** What became of a request that is no longer pending. An approved transaction may still fail, so this never says that one was sent. */
export function outcomeOf(approval: Approval) {
  const { state, kind } = approval;
  if (state === "granted" || state === "used") {
    const how = approval.effectiveAt && approvalsOf(approval) < approval.approvalsNeeded ? "Nobody objected in time." : "Approved.";
    return state === "used" && CHANGES.includes(kind) ? `${how} It is now in effect.` : how;
  }
  if (state === "rejected") return kind === "session" ? "Rejected, so the app's access has ended." : "Rejected. Nothing was done.";
  const effect = kind === "session" ? "Whatever risky thing the app tries still needs approval." : "Nothing was done.";
  if (state === "expired") return `The request has expired. ${effect}`;
  return approval.cancelledBecause === "guardians-changed"
    ? `Cancelled, because your guardians changed while it waited. ${effect} Ask again if you still want it.`
    : `The request was cancelled. ${effect}`;
}
