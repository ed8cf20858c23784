// @ts-check
/* global document, location, addEventListener */

/**
 * @typedef {{label: string, value: string}} Detail
 * @typedef {{app: string, wallet: string, state: string, approvalsNeeded: number, waits: boolean, deadline: string,
 *   description: {summary: string, reason: string, details: Detail[]}}} Question
 */

// Read once, so that a button can only ever answer the request that is on show.
const token = location.hash.slice(1);
addEventListener("hashchange", () => location.reload());

/** @type {Record<string, string>} */
const CLOSED = {
  granted: "This request has been approved.",
  used: "This request has been approved.",
  rejected: "This request has been rejected.",
  expired: "This request has expired.",
  cancelled: "This request has been cancelled.",
};

/** @param {string} id */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const buttons = [...document.querySelectorAll("button")];

/**
 * Everything that the server sends is put in as text, since a thief may have worded it.
 * @param {string} tag
 * @param {string} text
 */
const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

/**
 * @param {string} action
 * @returns {Promise<Question>}
 */
async function send(action) {
  const response = await fetch(`../../v1/approvals/${action}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ token }),
  }).catch(() => undefined);
  const body = await response?.json().catch(() => undefined);
  if (response?.ok && body) return body;
  throw new Error(body?.message ?? "The server did not answer. Try again.");
}

/** @param {Question} question */
function show(question) {
  const { summary, reason, details } = question.description;
  const deadline = new Date(question.deadline).toLocaleString(undefined, { dateStyle: "long", timeStyle: "short" });
  const open = question.state === "pending";
  part("app").textContent = `Someone signed in to ${question.app} asks:`;
  part("summary").textContent = summary;
  part("reason").textContent = reason;
  part("details").replaceChildren(
    ...[{ label: "Wallet", value: question.wallet }, ...details].flatMap(({ label, value }) => [
      element("dt", label),
      element("dd", value),
    ]),
  );
  part("timing").textContent =
    (question.waits ? `It takes effect by itself on ${deadline}, unless it is rejected.` : `It expires on ${deadline}.`) +
    (question.approvalsNeeded > 1 ? ` ${question.approvalsNeeded} guardians must approve.` : "");
  part("status").textContent = CLOSED[question.state] ?? "";
  part("timing").hidden = part("vote").hidden = !open;
  part("request").hidden = part("alarm").hidden = false;
}

/**
 * @param {string} action
 * @param {Question} question
 */
function result(action, question) {
  if (action === "lock") return "The wallet is locked, and its devices are signed out.";
  const answer = action === "approve" ? "Approved." : "Rejected.";
  return question.state === "pending" ? `${answer} The other guardians have yet to answer.` : answer;
}

/** @param {unknown} failure */
function report(failure) {
  part("status").textContent = failure instanceof Error ? failure.message : String(failure);
}

/** @param {string} action */
async function answer(action) {
  buttons.forEach((button) => (button.disabled = true));
  try {
    part("status").textContent = result(action, await send(action));
    part("timing").hidden = part("vote").hidden = part("alarm").hidden = true;
  } catch (failure) {
    report(failure);
  }
  buttons.forEach((button) => (button.disabled = false));
  part("status").focus();
}

buttons.forEach((button) => button.addEventListener("click", () => void answer(button.dataset.action ?? "")));
send("view").then(show, report);
