import assert from "node:assert/strict";
import { test } from "node:test";
import type { Network } from "../src/api/project.ts";
import type { SessionTerms } from "../src/api/scopes.ts";
import { coversLimits, isForStarknet } from "../src/sessions/terms.ts";

const token = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const network: Network = { id: "1", name: "mainnet", family: "ethereum", symbol: "ETH", hasNode: true, tokens: [] };
type Limits = Omit<SessionTerms, "allowedMethods">;
const covers = (granted: Limits, wanted: Limits) => coversLimits(network, granted, { allowedMethods: [], ...wanted });
const limit = (amount: string | number, period?: string, of = token) => ({ spendLimits: [{ token: of, amount, period }] });

test("a session stays valid for the same or tighter limits, however they are written", () => {
  assert.ok(covers(limit("16", "1d"), limit("0x10", "24h", token.toLowerCase())));
  assert.ok(covers(limit(16), limit(15)));
  assert.ok(covers(limit(16, undefined, "native"), {}));
  assert.ok(covers({}, { recipients: [token] }));
});

test("a session is out of scope once the app wants more", () => {
  assert.ok(!covers(limit(16), limit(17)));
  assert.ok(!covers(limit(16), limit(16, "1d")));
  assert.ok(!covers(limit(16), {}));
  assert.ok(!covers({}, limit(1, undefined, "native")));
  assert.ok(!covers({ recipients: [token] }, {}));
  assert.ok(!covers({ recipients: [token] }, { recipients: [token, "0x1"] }));
});

test("a short address with an EVM selector is not taken for Starknet's", () => {
  assert.ok(isForStarknet({ allowedMethods: [{ contract: "0x3001", selector: "transfer" }] }));
  for (const selector of ["press(uint8)", "0xa9059cbb", "0x"]) assert.ok(!isForStarknet({ allowedMethods: [{ contract: "0x3001", selector }] }));
});
