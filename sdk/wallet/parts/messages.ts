// The server words its errors for developers. This is the one place where they become sentences for users.
import { KeysteadError } from "../../src/core/errors.js";

interface Refusal {
  reason: string;
  message: string;
  details?: Record<string, unknown>;
}

const UNEXPECTED = "Something went wrong. Try again.";

/** The server's own sentence adds nothing for a user to these. */
const ALWAYS: Partial<Record<string, string>> = {
  NETWORK_ERROR: "The wallet's server or the network did not answer. Check your connection and try again.",
  NONCE_REJECTED: "The server did not accept the request. Check that this device's clock is right, and try again.",
  AUTH_REQUIRED: "You are no longer signed in on this device. Sign in again.",
  SESSION_EXPIRED: "Your sign-in has expired. Sign in again.",
  WALLET_LOCKED: "This wallet is locked, so nothing can be sent or signed. The wallet page says how to unlock it.",
  GUARDIAN_REQUIRED: "This needs a guardian's approval, and you have no guardian yet. Add one under Protection on the wallet page.",
  QUOTE_EXPIRED: "The fee that you were shown is out of date, so nothing was sent. Review it again.",
  OUTCOME_UNKNOWN: "It is not known yet whether this was sent. Look under Activity before you try again.",
  SLIPPAGE_EXCEEDED: "The price has moved too far, so this cannot go through.",
  WALLET_NOT_FOUND: "This wallet was not found. Reload the page.",
  TX_NOT_FOUND: "There is no longer a record of this transaction.",
  INVALID_CONFIG: "This wallet is not set up for that. The app's support can help.",
  UNKNOWN: UNEXPECTED,
};

/** For when the server's sentence is not fit to show. */
const OTHERWISE: Partial<Record<string, string>> = {
  AUTH_FAILED: "That did not prove who you are. Try again.",
  INSUFFICIENT_BALANCE: "The wallet does not hold enough for this and its network fee.",
  SIMULATION_FAILED: "The contract refuses this transaction.",
  TX_FAILED: "The transaction did not go through.",
  PAYMASTER_ERROR: "The network fee cannot be paid for you right now. Try again later.",
  CALL_NOT_ALLOWED: "This wallet is not allowed to do that.",
  APPROVAL_REQUIRED: "This needs approval first. An email has been sent to ask for it.",
  APPROVAL_REFUSED: "This was not approved.",
  WALLET_NOT_DEPLOYED: "This wallet is not active on the network yet. It will be after its first transaction.",
  INVALID_ADDRESS: "That is not a valid address. Check it, and copy it again if you can.",
  INVALID_AMOUNT: "That is not a valid amount.",
  INVALID_REQUEST: "That cannot be done as it was asked. Check it and try again.",
  BATCH_LIMIT_EXCEEDED: "That is more than can be done at once.",
  NOT_FOUND: "That no longer exists. Reload the page.",
};

/** What users call the fields that they fill in, by the last name in the field's path. */
const FIELDS = new Map([
  ["to", "The recipient"],
  ["address", "That address"],
  ["amount", "The amount"],
  ["value", "The amount"],
  ["label", "The name"],
  ["name", "The name"],
  ["handle", "That"],
  ["email", "That"],
  ["answer", "The code"],
  ["guardians", "The list of guardians"],
  ["recipients", "A payee"],
  ["expiresAt", "The end of the access"],
  ["listId", "That list"],
  ["threshold", "The number of approvals"],
  ["approvalsNeeded", "The number of approvals"],
]);

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

/** Names of methods and fields, paths, raw data, and the server's own vocabulary. */
const CODE = /[a-z][A-Z]|\w_\w|\w\[\d|[{}]|\b0x\w{8}|\d{8}|\b(Execute|Prepare)\b/;
const JARGON = /smallest unit|base unit|\b(wei|gwei|nonces?|relay\w*|credentials?|sponsor|nodes?|mode|hex|json|revert\w*|calldata|selector|mined)\b/i;
const isPlain = (text: string) => !CODE.test(text) && !JARGON.test(text);

function aboutField(path: string, message: string) {
  const [, name = "", index] = /(\w+)(?:\[(\d+)])?$/.exec(path) ?? [];
  const subject = name === "guardians" && index ? `The ${ORDINALS[Number(index)] ?? "last"} guardian` : FIELDS.get(name);
  const problem = message.slice(path.length).replace(/\.?$/, ".");
  if (problem.includes("checksum")) return "That address has a typing mistake in it. Copy it again.";
  return subject !== undefined && isPlain(problem) ? subject + problem : undefined;
}

function wait(seconds: number) {
  if (!(seconds > 60)) return "a minute";
  return seconds > 5400 ? `${Math.ceil(seconds / 3600)} hours` : `${Math.ceil(seconds / 60)} minutes`;
}

/** A refusal or a failed transaction, in a user's words: with no method's name, field's path or base unit. */
export function sentenceOf({ reason, message, details = {} }: Refusal) {
  if (reason === "RATE_LIMITED") return `That has been tried too often. Try again in ${wait(Number(details.retryAfterSeconds))}.`;
  const fallback = OTHERWISE[reason] ?? UNEXPECTED;
  const { field } = details;
  if (field === "projectId") return "There is no wallet page at this address. Check the link that brought you here.";
  // These say why an identity cannot sign in or be linked, and are written for users.
  if ("identity" in details) return message;
  if (field === "txnId" && "state" in details) return "That cannot be done at this stage of the transaction.";
  if (typeof field === "string" && message.startsWith(`${field} `)) return ALWAYS[reason] ?? aboutField(field, message) ?? fallback;
  // Only an amount of the native token is in whole tokens. A contract's words give base units.
  const hasBaseUnits = /: .*\d/.test(message) && (reason === "INSUFFICIENT_BALANCE" || reason === "SIMULATION_FAILED" || reason === "TX_FAILED");
  const withoutFractions = message.replace(/(\d)\.\d+/g, "$1");
  return ALWAYS[reason] ?? (/^[A-Z]/.test(message) && isPlain(withoutFractions) && !hasBaseUnits ? message : fallback);
}

/** The page's own code throws a plain `Error` with a user's sentence. Any other kind is the browser's, or a bug. */
export function messageOf(failure: unknown) {
  if (failure instanceof KeysteadError) return sentenceOf(failure);
  if (failure instanceof Error && failure.name === "Error") return failure.message;
  console.error(failure);
  return UNEXPECTED;
}
