import assert from "node:assert/strict";
import { it } from "node:test";
import { sentenceOf } from "./messages.js";

const CASES: [reason: string, message: string, field: string | undefined, shown: string | RegExp][] = [
  ["INSUFFICIENT_BALANCE", "It would fail: there are too few tokens: 0x12 holds 875 and needs 900.", undefined, /does not hold enough/],
  ["INSUFFICIENT_BALANCE", "The wallet holds 0.5 ETH, and needs 1.000021000147 ETH, fees included.", undefined, /holds 0.5 ETH, and needs 1.0000/],
  ["SIMULATION_FAILED", "The transaction would fail: the sale has ended.", undefined, /the sale has ended/],
  ["SIMULATION_FAILED", "The transaction would fail: it may spend 0 and needs 5000.", undefined, "The contract refuses this transaction."],
  ["INVALID_REQUEST", "guardians[1] is not an email address", "guardians[1]", "The second guardian is not an email address."],
  ["INVALID_REQUEST", "address is a trusted contact already", "address", "That address is a trusted contact already."],
  ["INVALID_ADDRESS", "calls[0].to has a wrong checksum", "calls[0].to", /typing mistake/],
  ["INVALID_REQUEST", "walletId names a wallet that is not locked", "walletId", /cannot be done/],
  ["GUARDIAN_REQUIRED", "Call SetGuardians first.", undefined, /no guardian yet/],
  ["CALL_NOT_ALLOWED", "Call UnlockWallet.", undefined, "This wallet is not allowed to do that."],
  ["TX_FAILED", "Another transaction from this wallet took its nonce, so it did not run.", undefined, "The transaction did not go through."],
  ["AUTH_FAILED", "The code is wrong.", undefined, "The code is wrong."],
];

it("words the server's refusals for a user", () => {
  for (const [reason, message, field, shown] of CASES) {
    const sentence = sentenceOf({ reason, message, details: { field } });
    if (typeof shown === "string") assert.equal(sentence, shown);
    else assert.match(sentence, shown);
  }
});

it("says how long a limit lasts", () => {
  const waits = [undefined, 5, 600, 80_000].map((retryAfterSeconds) => sentenceOf({ reason: "RATE_LIMITED", message: "", details: { retryAfterSeconds } }));
  assert.deepEqual(waits.map((sentence) => /again in (.*)\./.exec(sentence)?.[1]), ["a minute", "a minute", "10 minutes", "23 hours"]);
});
