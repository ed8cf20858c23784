import assert from "node:assert/strict";
import { it } from "node:test";
import type { Network } from "../../src/api/project.js";
import { newDraft, nextLimit, termsOf, tokensOf, type Draft } from "./draft.js";

const USDC = `0x${"aa".repeat(20)}`;
const SHOP = `0x${"bc".repeat(20)}`;
const base: Network = { id: "8453", name: "base", family: "ethereum", symbol: "ETH", hasNode: true, tokens: [{ symbol: "USDC", address: USDC, decimals: 6 }] };
const limit = { token: USDC, amount: "20,5", period: "1d" };
const read = (changes: Partial<Draft>) => termsOf(base, "wallet", { ...newDraft(base), limits: [limit], payees: SHOP, ...changes }, 0);

it("reads whole tokens as base units, and each payee once", () => {
  assert.deepEqual(read({ limits: [limit, { token: "native", amount: "0.01", period: "" }], payees: ` ${SHOP},\n${SHOP.toUpperCase()} ` }), {
    walletId: "wallet",
    network: "8453",
    spendLimits: [
      { token: USDC, amount: "20500000", period: "1d" },
      { token: "native", amount: "10000000000000000", period: undefined },
    ],
    recipients: [SHOP],
    expiresAt: "1970-01-08T00:00:00.000Z",
  });
});

it("lets an agent pay anyone only if the user chose that", () => {
  assert.throws(() => read({ payees: " \n" }), /at least one payee/);
  assert.equal(read({ paysAnyone: true }).recipients, undefined);
});

it("refuses a limit or a payee that cannot be meant", () => {
  assert.throws(() => read({ limits: [{ ...limit, amount: "0" }] }), /above zero/);
  assert.throws(() => read({ limits: [{ ...limit, amount: "1,000" }] }), /two ways/);
  assert.throws(() => read({ payees: `${SHOP} shop.eth` }), /“shop.eth” is not an address/);
});

it("offers each token once, also where the native token has a contract", () => {
  const starknet: Network = { ...base, family: "starknet", symbol: "STRK", tokens: [{ symbol: "STRK", address: "0x4718", decimals: 18 }] };
  assert.deepEqual(tokensOf(starknet).map(({ address }) => address), ["native"]);
  assert.deepEqual(nextLimit(starknet, newDraft(starknet).limits), []);
});
