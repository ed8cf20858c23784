import assert from "node:assert/strict";
import { beforeEach, test, type TestContext } from "node:test";
import type { Rpc } from "../src/api/methods.ts";
import { KeysteadError } from "../src/core/errors.ts";
import { repeating } from "../src/core/retries.ts";
import { execute, follow, isMined, prepare } from "../src/core/sending.ts";
import type { Server } from "../src/core/server.ts";
import { seeded } from "./seeded.ts";

const lost = new KeysteadError("", "NETWORK_ERROR", 0, {}, true);
const limited = new KeysteadError("", "RATE_LIMITED", 7205, { retryAfterSeconds: 7 }, true);
const signedOut = new KeysteadError("", "AUTH_REQUIRED", 7207);
const reverted = new KeysteadError("", "TX_FAILED", 7306);
const mined = { state: "executed", txnHash: "0x1" };

let pauses: number[] = [];
beforeEach((context) => {
  pauses = [];
  (context as TestContext).mock.method(globalThis, "setTimeout", (resume: () => void, pause: number) => {
    pauses.push(pause);
    queueMicrotask(resume);
  });
});

function replying(...replies: object[]) {
  const calls: [method: string, request: object][] = [];
  const rpc = (method: string, request: object) => {
    calls.push([method, request]);
    const reply = replies.shift() ?? assert.fail("There was one request too many");
    return reply instanceof Error ? Promise.reject(reply) : Promise.resolve(reply);
  };
  return { rpc: rpc as Rpc, server: { unsigned: rpc } as unknown as Server, calls };
}

test("Execute is repeated until it is answered, and never after that", async () => {
  const { rpc, calls } = replying(lost, limited, { state: "sent" }, new KeysteadError("", "UNKNOWN", 7100), mined);
  assert.equal((await execute(rpc, "id", isMined)).txnHash, "0x1");
  assert.deepEqual(calls.map(([method]) => method), ["Execute", "Execute", "Execute", "TransactionStatus", "TransactionStatus"]);
  assert.deepEqual(pauses, [100, 7000, 225, 337.5]);
});

test("a refusal is the outcome only while nothing can have been accepted", async () => {
  await assert.rejects(execute(replying(limited).rpc, "id", isMined), limited);
  await assert.rejects(execute(replying(lost, reverted).rpc, "id", isMined), reverted);
  const unknown = { reason: "OUTCOME_UNKNOWN", details: { txnId: "id" } };
  await assert.rejects(execute(replying({ state: "sent" }, signedOut).rpc, "id", isMined), unknown);
  await assert.rejects(execute(replying(lost, new TypeError()).rpc, "id", isMined), unknown);
  await assert.rejects(execute(replying(signedOut).rpc, "id", isMined, { mayBeAccepted: true }), unknown);
});

test("a signal stops the wait, and says whether the transaction may run", async () => {
  await assert.rejects(execute(replying().rpc, "id", isMined, { signal: AbortSignal.abort() }), { name: "AbortError" });
  const stop = new AbortController();
  await assert.rejects(execute(replying({ state: "held" }).rpc, "id", () => (stop.abort(), false), stop), { reason: "OUTCOME_UNKNOWN" });
});

test("whatever fails on the way, a transaction that the server accepted is never reported as refused", async () => {
  const random = seeded(1);
  const outcomes = new Set<string>();
  for (let run = 0; run < 2000; run++) {
    const reverts = random(2) === 0;
    let [accepted, blocks] = [false, random(3)];
    const rpc = (method: string) => {
      const fault = random(8);
      if (fault < 3) return Promise.reject([lost, limited, signedOut][fault] as Error);
      accepted ||= method === "Execute";
      assert.ok(accepted, "The status of a quote was polled");
      if (fault === 3) return Promise.reject(lost);
      return blocks-- > 0 ? Promise.resolve({ state: "sent" }) : reverts ? Promise.reject(reverted) : Promise.resolve(mined);
    };
    const outcome = await execute(rpc as Rpc, "id", isMined).then(() => "mined", (failure: KeysteadError) => failure.reason);
    outcomes.add(outcome);
    const truthful = accepted ? [reverts ? "TX_FAILED" : "mined"] : ["RATE_LIMITED", "AUTH_REQUIRED"];
    assert.ok([...truthful, "OUTCOME_UNKNOWN"].includes(outcome), `run ${run} ended with ${outcome}`);
  }
  assert.equal(outcomes.size, 5);
});

test("a read is tried four times, and a refusal once", async () => {
  const { rpc, calls } = replying(lost, lost, lost, lost, limited);
  await assert.rejects(repeating(() => rpc("ListWallets", {})), lost);
  await assert.rejects(repeating(() => rpc("ListWallets", {})), limited);
  assert.equal(calls.length, 5);
});

test("following another window's transaction waits for a quote, and reports how it ended", async () => {
  assert.equal((await follow(replying({ state: "quoted", status: 100 }, lost, limited, { ...mined, status: 200 }).server, "id", isMined)).txnHash, "0x1");
  await assert.rejects(follow(replying({ state: "expired", status: 400 }).server, "id", isMined), { reason: "QUOTE_EXPIRED" });
  await assert.rejects(follow(replying({ state: "failed", status: 400, reason: "APPROVAL_REFUSED" }).server, "id", isMined), { reason: "APPROVAL_REFUSED" });
  await assert.rejects(follow(replying(new KeysteadError("", "TX_NOT_FOUND", 7308)).server, "id", isMined), { reason: "OUTCOME_UNKNOWN" });
});

test("each kind of call goes to its own method", async () => {
  const target = { walletId: "w", network: "1" };
  const { rpc, calls } = replying({}, {}, {}, {});
  const fill = { to: "0x1", method: "fill((address a, (uint8 b) c)[] orders, bool d)", args: [[], true] };
  for (const sent of [[{ data: "0x00" }], [fill], [fill, { to: "0x2", value: 5n }], [{ contractAddress: "0x1", entrypoint: "go" }]]) await prepare(rpc, target, sent);
  assert.deepEqual(calls.map(([method]) => method), ["PrepareEthereumTransaction", "PrepareEthereumContractCall", "PrepareEthereumCalls", "PrepareStarknetTransaction"]);
  const args = [{ type: "tuple[]", value: [] }, { type: "bool", value: true }];
  assert.deepEqual(JSON.parse(JSON.stringify(calls[2]?.[1])), { ...target, calls: [{ to: "0x1", method: fill.method, args }, { to: "0x2", value: "5" }] });
  await assert.rejects(prepare(rpc, target, [fill, { data: "0x00" }]), { details: { field: "calls[1].to" } });
  await assert.rejects(prepare(rpc, target, [fill, { contractAddress: "0x1", entrypoint: "go" }]), { details: { field: "calls" } });
});
