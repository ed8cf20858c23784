import { formatTime } from "../parts/format.js";

export interface Question {
  app: string;
  wallet: string;
  /** "project" for a server wallet, and absent for a user's. */
  owner?: string;
  ownerEmail?: string;
  state: string;
  approvalsNeeded: number;
  waits: boolean;
  /** True if this link can only reject and lock. */
  needsPasskey?: boolean;
  deadline: string;
  description: { summary: string; reason: string; details: { label: string; value: string; technical?: boolean }[] };
}

export type Answer = "approve" | "reject" | "lock";

export const CLOSED: Partial<Record<string, string>> = {
  granted: "This request has been approved.",
  used: "This request has been approved.",
  rejected: "This request has been rejected.",
  expired: "This request has expired.",
  cancelled: "This request has been cancelled.",
};

const ABOUT_USER = {
  asks: "Someone signed in to it asks to:",
  advice: "Approve only if you know that the owner asked for this.",
  doubt: "The owner did not ask for this?",
  locking: "Locking cancels every request, signs out all of the owner's devices, and stops the wallet from signing until its guardians unlock it.",
  locked: "The wallet is locked, and its devices are signed out.",
};

const ABOUT_PROJECT = {
  asks: "One of its server keys asks to:",
  advice: "Approve only if you know that your backend asked for this.",
  doubt: "Your backend did not ask for this?",
  locking: "Locking cancels this wallet's requests and unsigned payments, and stops it from signing until the approvers unlock it.",
  locked: "The wallet is locked. The server key still works on other wallets, so have it revoked now.",
};

export const wordsFor = ({ owner }: Question) => (owner ? ABOUT_PROJECT : ABOUT_USER);

export const ownerOf = ({ owner, ownerEmail, app }: Question) => (owner ? app : (ownerEmail ?? "a user who has no verified email"));

export function outcome(answer: Answer, question: Question) {
  if (answer === "lock") return wordsFor(question).locked;
  const result = answer === "approve" ? "Approved." : "Rejected.";
  return `${result} ${question.state === "pending" ? "The other guardians have yet to decide. " : ""}You can close this page.`;
}

export function timing({ waits, deadline, approvalsNeeded }: Question) {
  const end = waits ? `It takes effect by itself on ${formatTime(deadline)}, unless it is rejected.` : `It expires on ${formatTime(deadline)}.`;
  return approvalsNeeded > 1 ? `${end} ${approvalsNeeded} guardians must approve.` : end;
}
