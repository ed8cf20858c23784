import { render } from "preact";
import { useState } from "preact/hooks";
import { Card, Details, Heading, ErrorNotice, Shell } from "../parts/common.js";
import { formatTime } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";

interface ApprovalView {
  app: string;
  wallet: string;
  /** "project" for a server wallet, and absent for a user's. */
  owner?: string;
  state: string;
  approvalsNeeded: number;
  waits: boolean;
  deadline: string;
  description: { summary: string; reason: string; details: { label: string; value: string }[] };
}

type Answer = "approve" | "reject" | "lock";

// The token is read once, so that the buttons always answer the request that is displayed. Another link reloads the page.
const token = location.hash.slice(1);
addEventListener("hashchange", () => location.reload());

const CLOSED: Partial<Record<string, string>> = {
  granted: "This request has been approved.",
  used: "This request has been approved.",
  rejected: "This request has been rejected.",
  expired: "This request has expired.",
  cancelled: "This request has been cancelled.",
};

async function send(action: Answer | "view") {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ token }) };
  const response = await fetch(`../../v1/approvals/${action}`, request).catch(() => undefined);
  const body = (await response?.json().catch(() => undefined)) as (ApprovalView & { message?: string }) | undefined;
  if (response?.ok && body) return body;
  throw new Error(body?.message ?? "The server did not answer. Try again.");
}

const ABOUT_USER = {
  asker: "Someone signed in to",
  doubt: "The owner did not ask for this?",
  locking: "Locking cancels every request, signs out all of the owner's devices, and stops the wallet from signing until its guardians unlock it.",
  locked: "The wallet is locked, and its devices are signed out.",
};

const ABOUT_PROJECT = {
  asker: "A server key of",
  doubt: "Your backend did not ask for this?",
  locking: "Locking cancels this wallet's requests and unsigned payments, and stops it from signing until the approvers unlock it.",
  locked: "The wallet is locked. The server key still works on other wallets, so have it revoked now.",
};

const wordsFor = (approval?: ApprovalView) => (approval?.owner ? ABOUT_PROJECT : ABOUT_USER);

function outcome(answer: Answer, approval: ApprovalView) {
  if (answer === "lock") return wordsFor(approval).locked;
  const result = answer === "approve" ? "Approved." : "Rejected.";
  return approval.state === "pending" ? `${result} The other guardians have yet to answer.` : result;
}

function timing({ waits, deadline, approvalsNeeded }: ApprovalView) {
  const end = waits ? `It takes effect by itself on ${formatTime(deadline)}, unless it is rejected.` : `It expires on ${formatTime(deadline)}.`;
  return approvalsNeeded > 1 ? `${end} ${approvalsNeeded} guardians must approve.` : end;
}

function Approval() {
  const { value: approval, error } = useLoaded("approval", () => send("view"));
  const [answered, setAnswered] = useState<string>();
  const action = useAction();
  const words = wordsFor(approval);
  const status = answered ?? error ?? CLOSED[approval?.state ?? ""];
  const button = (answer: Answer, label: string, look?: string) => (
    <button class={look} disabled={action.busy} onClick={() => action.run(async () => setAnswered(outcome(answer, await send(answer))))}>
      {label}
    </button>
  );

  return (
    <Shell name={approval?.app ?? "Wallet"}>
      {approval && (
        <section class="card stack">
          <p class="quiet">{words.asker} {approval.app} asks:</p>
          <Heading>{approval.description.summary}</Heading>
          <p class="notice warning">{approval.description.reason}</p>
          <Details items={[{ label: "Wallet", value: approval.wallet }, ...approval.description.details]} />
          {!status && <p class="quiet">{timing(approval)}</p>}
        </section>
      )}
      <div role="status">{status && <p class="notice">{status}</p>}</div>
      {!approval && !error && <p class="empty loading">Loading…</p>}
      <ErrorNotice error={action.error} />
      {approval && !status && (
        <div class="pair">
          {button("reject", "Reject")}
          {button("approve", "Approve", "primary")}
        </div>
      )}
      {approval && !answered && (
        <Card title={words.doubt}>
          <p class="quiet">{words.locking} This link works once, so choose this instead of Reject.</p>
          {button("lock", "Lock the wallet", "danger")}
        </Card>
      )}
    </Shell>
  );
}

render(<Approval />, document.body);
