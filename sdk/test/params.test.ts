import assert from "node:assert/strict";
import { test } from "node:test";
import { ProviderRpcError } from "../src/ethereum/errors.ts";
import { readBatch, readPersonalSign, readTransaction } from "../src/ethereum/params.ts";
import { seeded } from "./seeded.ts";

const to = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

test("ordinary variants give the same transaction", () => {
  const clean = { from: undefined, chainId: undefined, calls: [{ to, data: "0xab", value: "16" }], gasLimit: undefined };
  for (const written of [{ data: "0xab", value: "0x10" }, { input: "0xAB", value: 16, from: null }, { data: "ab", input: "0xab", value: " 16 ", gasPrice: "0x1" }, { data: "0Xab", value: 16n }]) {
    assert.deepEqual(readTransaction({ to: ` ${to}`, ...written }), clean);
  }
});

test("a mistake names its field", () => {
  const mistakes = { to: { to: "" }, value: { to, value: "1.5" }, data: { to, data: "0xabc" }, input: { to, data: "0x01", input: "0x02" }, nonce: { to, nonce: "0x0" }, gas: { to, gas: -1 } };
  for (const [field, transaction] of Object.entries(mistakes)) assert.throws(() => readTransaction(transaction), { code: -32602, data: { reason: "INVALID_REQUEST", field } });
  assert.throws(() => readTransaction({ value: "0x1" }), /^ProviderRpcError: to is missing/);
  assert.throws(() => readBatch({ calls: [{ to }, { data: "0x00" }] }), /calls\[1\]\.to is missing/);
});

test("a batch is refused for a capability that is not optional, and for its size", () => {
  assert.equal(readBatch({ calls: [{ to }], capabilities: { paymasterService: { optional: true } } }).calls.length, 1);
  assert.throws(() => readBatch({ calls: [{ to }], capabilities: { paymasterService: {} } }), { code: 5700 });
  assert.throws(() => readBatch({ calls: [{ to, capabilities: { flowControl: {} } }] }), { code: 5700 });
  assert.throws(() => readBatch({ calls: Array.from({ length: 101 }, () => ({ to })) }), { code: 5740 });
});

test("personal_sign takes hex or text, in either order", () => {
  for (const params of [["0x6869", to], ["hi", to], [to, "hi"]]) assert.deepEqual(readPersonalSign(params), { from: to, message: "0x6869" });
});

test("any input is read or refused, and never crashes", () => {
  const random = seeded(3);
  const names = ["to", "from", "data", "input", "value", "gas", "chainId", "calls", "capabilities", "id"];
  const anything = (depth: number): unknown => {
    const leaves = [to, "0x", "0x1", "", "-1", 1.5, NaN, 2 ** 60, true, null, undefined, 5n];
    const kind = depth === 0 ? 0 : random(3);
    if (kind === 0) return leaves[random(leaves.length)];
    const items = Array.from({ length: random(4) }, () => anything(depth - 1));
    return kind === 1 ? items : Object.fromEntries(items.map((item) => [names[random(names.length)] ?? "", item]));
  };
  for (let run = 0; run < 5000; run++) {
    try {
      assert.ok((run % 2 === 0 ? readTransaction : readBatch)(anything(3)).calls.length > 0);
    } catch (failure) {
      assert.ok(failure instanceof ProviderRpcError, String(failure));
    }
  }
});
