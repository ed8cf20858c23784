import { KeysteadError } from "../../src/core/errors.js";

const NOT_VERIFIED = 7002;
const CHALLENGE_EXPIRED = 7004;
const NOT_WAITING = 7206;

/** Whether the request is closed, or has no vote for the user's passkey to cast. */
export const isNotWaiting = (failure: unknown) => failure instanceof KeysteadError && failure.code === NOT_WAITING;

function wordsFor(failure: KeysteadError) {
  if (failure.details.passkey === "pending") return "That passkey is not active yet. It works once it has been approved.";
  if (failure.details.passkey === "unknown") return "That passkey was removed, or belongs to another app.";
  if (failure.code === NOT_VERIFIED) return "That passkey could not be verified. Try again, or use another one.";
  if (failure.code === CHALLENGE_EXPIRED) return "That took too long. Try again.";
  if (isNotWaiting(failure)) return "This request no longer waits for your passkey.";
  if (failure.reason === "WALLET_LOCKED") return "That cannot be done while one of your wallets is locked.";
  return undefined;
}

/** Throws the server's refusal again, in a user's words. */
export function explain(failure: unknown): never {
  const words = failure instanceof KeysteadError ? wordsFor(failure) : undefined;
  throw words === undefined ? failure : new Error(words);
}
