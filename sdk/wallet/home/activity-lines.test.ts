import assert from "node:assert/strict";
import { it } from "node:test";
import type { ActivityItem, ActivityTransfer, SentDetails } from "../../src/api/activity.js";
import type { Network } from "../../src/api/project.js";
import { describe } from "./activity-lines.js";

const [PAYEE, USDC, STRANGER] = [`0x${"1".repeat(40)}`, `0x${"2".repeat(40)}`, `0x${"3".repeat(40)}`];
const network: Network = { id: "1", name: "main", family: "ethereum", symbol: "ETH", hasNode: true, tokens: [{ symbol: "USDC", address: USDC, decimals: 6 }] };
const ether = { contractType: "NATIVE", symbol: "ETH", decimals: 18, verified: true } as const;
const payment: ActivityTransfer = { direction: "out", counterparty: PAYEE, token: ether, amount: "500000000000000000", spam: false };
const imitation: ActivityTransfer = { ...payment, token: { contractType: "ERC20", address: STRANGER, symbol: "USDC", verified: false } };

function shown(transfers: ActivityTransfer[] | undefined, sent?: Partial<SentDetails>) {
  const usual = { state: "executed", requested: [], calls: [{ to: PAYEE }] };
  const { title, lines } = describe(network, { transfers, sent: sent && { ...usual, ...sent } } as ActivityItem);
  return [title, ...lines].join(" | ");
}

it("calls a payment sent only once it has taken place", () => {
  const requested = [payment];
  assert.equal(shown(undefined, { requested }), "Sent 0.5 ETH | to 0x1111…1111");
  assert.match(shown([], { requested, state: "held" }), /^Payment of 0.5 ETH/);
  assert.match(shown([], { requested, state: "failed", failure: { reason: "TX_FAILED", message: "" } }), /^Payment of 0.5 ETH/);
  assert.match(shown(undefined, { requested, state: "included" }), /^Sending 0.5 ETH/);
  assert.match(shown([payment], { requested, state: "included" }), /^Sent 0.5 ETH/);
});

it("describes batches, approvals and deployments", () => {
  const calls = [{ to: USDC, method: "approve" }, { to: PAYEE }];
  assert.equal(shown([payment], { calls }), "2 actions in one transaction | Sent 0.5 ETH to 0x1111…1111 | Change of who may spend your USDC");
  assert.match(shown(Array.from({ length: 100 }, () => payment), { calls }), /and 96 more$/);
  assert.equal(shown([], { calls: [{}] }), "New contract");
});

it("gives an unverified token neither its own symbol nor a figure in base units", () => {
  assert.equal(shown([{ ...imitation, direction: "in" }]), "Received some of the unverified token 0x3333…3333 | from 0x1111…1111");
  assert.equal(shown([payment, { ...imitation, spam: true }], {}), "Sent 0.5 ETH | to 0x1111…1111");
});
