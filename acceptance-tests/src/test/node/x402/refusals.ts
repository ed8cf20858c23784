import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { concat, encodeFunctionData, parseAbi, serializeErc6492Signature, toHex, type Address, type Hex } from "viem";
import { chain, giveUsdc, info, newAddress, token, tokenAbi, url, usdc, usdcOf } from "../stack.ts";
import { anvil, api, basic, facilitatorOf, newAccount, newBuyer, newContractPayer, NONCE_USED, now, settle, sign, transactionsOf, verify, withSignature, type Payment } from "./payments.ts";
import { PRICE } from "./seller.ts";

const buyer = newAccount();
const valid = await sign(buyer);
const asking = (terms: Partial<Payment["terms"]>): Payment => ({ ...valid, terms: { ...valid.terms, ...terms } });
const offering = (payload: object): Payment => ({ ...valid, payload: { ...valid.payload, ...payload } });
const EVM = "invalid_exact_evm_";

/** Another project has settled it, so only the chain knows. */
async function usedElsewhere() {
  const payment = await sign(buyer);
  assert.equal((await settle(payment, facilitatorOf("guarded"))).success, true);
  return payment;
}

async function withATakenNonce() {
  const payment = await sign(buyer);
  assert.equal((await settle(payment)).success, true);
  return sign(buyer, {}, { nonce: payment.payload.payload.authorization.nonce as Hex });
}

/** Its key signs, but its code refuses everything. */
async function byAKeyWithCode() {
  const delegated = await newBuyer();
  await anvil("anvil_setCode", delegated.address, "0x5f5ffd");
  return sign(delegated);
}

const REFUSALS: [string, string, () => Payment | Promise<Payment>][] = [
  ["version 1", "invalid_x402_version", () => offering({ x402Version: 1 })],
  ["another scheme", `${EVM}scheme`, () => sign(buyer, { scheme: "upto" })],
  ["a network with no sponsorship", "invalid_network", () => sign(buyer, { network: "eip155:1" })],
  ["another network than the seller's", `${EVM}network_mismatch`, () => offering({ accepted: { ...valid.terms, network: "eip155:1" } })],
  ["a contract that is no configured token", "invalid_payment_requirements", () => sign(buyer, { asset: info.evm.shop })],
  ["a token without EIP-3009", `${EVM}eip3009_not_supported`, () => sign(buyer, { asset: token })],
  ["terms without a domain", `${EVM}missing_eip712_domain`, () => asking({ extra: {} })],
  ["another name than the token's", `${EVM}token_name_mismatch`, () => sign(buyer, { extra: { name: "USDC", version: "2" } })],
  ["another version than the token's", `${EVM}token_version_mismatch`, () => sign(buyer, { extra: { name: "USD Coin", version: "1" } })],
  ["Permit2", "unsupported_payload_type", () => offering({ payload: { signature: "0x", permit2Authorization: {} } })],
  ["a payload without an authorization", "invalid_payload", () => offering({ payload: { signature: "0x" } })],
  ["a signature that is too long", "invalid_payload", () => withSignature(valid, toHex(new Uint8Array(4097)))],
  ["a broken ERC-6492 wrapper", "invalid_payload", () => withSignature(valid, `0x${"ff".repeat(96)}${"6492".repeat(16)}`)],
  ["another payee", `${EVM}recipient_mismatch`, () => asking({ payTo: newAddress() })],
  ["too little", `${EVM}payload_authorization_value_mismatch`, () => sign(buyer, {}, { value: PRICE - 1n })],
  ["too much", `${EVM}payload_authorization_value_mismatch`, () => sign(buyer, {}, { value: PRICE + 1n })],
  ["nothing", `${EVM}authorization_value`, () => sign(buyer, { amount: "0" })],
  ["one that is about to expire", `${EVM}payload_authorization_valid_before`, () => sign(buyer, {}, { validBefore: now() + 5n })],
  ["one that is not valid yet", `${EVM}payload_authorization_valid_after`, () => sign(buyer, {}, { validAfter: now() + 300n })],
  ["somebody else's signature", `${EVM}signature`, async () => sign(newAccount(), {}, { from: buyer.address })],
  ["a key's signature that its account's code refuses", `${EVM}signature`, byAKeyWithCode],
  ["an account that is not deployed", "eip6492_factory_not_allowed", () => withSignature(valid, serializeErc6492Signature({ address: info.evm.shop, data: "0x1234", signature: "0x56" }))],
  ["a payer who holds too little", `${EVM}insufficient_balance`, async () => sign(await newBuyer(PRICE - 1n))],
  ["one that was used elsewhere", NONCE_USED, usedElsewhere],
  ["another one with a settled nonce", NONCE_USED, withATakenNonce],
  ["one that the token would revert", `${EVM}transaction_simulation_failed`, () => sign(buyer, { payTo: `0x${"0".repeat(40)}` })],
  ["a payer whose code burns gas", `${EVM}transaction_simulation_failed`, async () => sign(buyer, {}, { from: await newContractPayer(30_000) })],
];

describe("verify and settle refuse", () => {
  before(() => giveUsdc(buyer.address, 100n * PRICE));

  for (const [name, reason, make] of REFUSALS) {
    it(name, async () => {
      const payment = await make();
      const held = await usdcOf(payment.terms.payTo);

      const [verified, settled] = [await verify(payment), await settle(payment)];

      assert.deepEqual([verified.isValid, verified.invalidReason], [false, reason], verified.invalidMessage);
      assert.deepEqual([settled.success, settled.errorReason, settled.transaction], [false, reason, ""], settled.errorMessage);
      assert.equal(await usdcOf(payment.terms.payTo), held);
    });
  }

  it("a project whose budget does not cover the fee, or that sponsors nothing", async () => {
    const penniless = facilitatorOf("penniless");
    assert.equal((await verify(valid, penniless)).invalidReason, "unexpected_verify_error");
    assert.equal((await settle(valid, penniless)).errorReason, "unexpected_settle_error");
    assert.deepEqual(await transactionsOf(valid, "penniless"), []);
    assert.deepEqual((await facilitatorOf("unsponsored").getSupported()).kinds, []);
  });

  it("a wrong key, a key without the scope, and malformed terms, by their status", async () => {
    const { secret } = await api<{ secret: string }>("dev", "/keys", { name: "Payouts", scopes: ["wallets:sign", "wallets:read"] });
    for (const [key, status] of [["wrong", /\(401\)/], [secret, /\(403\)/]] as const) {
      const client = facilitatorOf("dev", key);
      await assert.rejects(client.getSupported(), status);
      await assert.rejects(verify(valid, client), status);
      await assert.rejects(settle(valid, client), status);
    }
    const body = { x402Version: 2, paymentPayload: valid.payload, paymentRequirements: { ...valid.terms, amount: "$1" } };
    const { details } = await api<{ details: { field: string } }>("dev", "/x402/settle", body, 400);
    assert.equal(details.field, "paymentRequirements.amount");
  });

  it("none of which harms the payment that they were made from", async () => {
    assert.equal((await settle(valid)).success, true);
  });

  it("to call it a success when the token takes the call and moves nothing", async (t) => {
    const payment = await sign(buyer);
    const code = await chain.getCode({ address: usdc });
    t.after(() => anvil("anvil_setCode", usdc, code));
    // It answers a large number to balanceOf, whose call data has 36 bytes, and zero to all else.
    await anvil("anvil_setCode", usdc, "0x3660241460401b5f5260205ff3");

    const { success, errorReason, transaction } = await settle(payment);

    assert.deepEqual([success, errorReason], [false, `${EVM}transfer_event_mismatch`]);
    assert.match(transaction, /^0x/);
  });
});

describe("under enforce, a server key", async () => {
  const guarded = facilitatorOf("guarded");
  const address = (await guarded.getSupported()).signers["eip155:*"]?.[0] as Address;
  const { id } = await api<{ id: string }>("guarded", "/wallets/address", { address });
  const abi = parseAbi(["function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, bytes)"]);
  const submitting = ({ payload }: Payment) => {
    const { signature, authorization: a } = payload.payload;
    return encodeFunctionData({ abi, args: [a.from as Address, a.to as Address, BigInt(a.value), 0n, BigInt(a.validBefore), a.nonce as Hex, signature] });
  };
  const fees = { chain_id: info.evm.chainId, nonce: 900, gas_limit: 200_000, max_fee_per_gas: 1e9, max_priority_fee_per_gas: 1 };
  /** Signing without sending is judged with no simulation before it, so calls that would revert reach the policy too. */
  async function outcome(wallet: string, transaction: object) {
    const body = JSON.stringify({ method: "eth_signTransaction", params: { transaction: { ...fees, ...transaction } } });
    const response = await fetch(`${url}/server/v1/wallets/${wallet}/rpc`, { method: "POST", headers: { ...basic("guarded"), "Content-Type": "application/json" }, body });
    return ((await response.json()) as { reason?: string }).reason ?? "signed";
  }

  it("cannot settle from the settlement wallet", async () => {
    await giveUsdc(address, PRICE);
    assert.equal((await settle(await sign(buyer, {}, { from: address }), guarded)).errorReason, "invalid_payload");
  });

  it("needs approval for anything but a settlement by that wallet", async () => {
    const other = await api<{ id: string }>("guarded", "/wallets", { chain_type: "ethereum" });
    const settlement = { to: usdc, data: submitting(await sign(buyer)) };
    const own = submitting(await sign(buyer, {}, { from: address }));
    const judged: [string, object][] = [
      [id, { to: usdc, data: encodeFunctionData({ abi: tokenAbi, functionName: "transfer", args: [newAddress(), 1n] }) }],
      [id, { to: usdc, data: own }],
      [id, { to: usdc, data: concat([own.slice(0, 10) as Hex, "0x01", `0x${own.slice(12)}`]) }],
      [id, { ...settlement, value: 1 }],
      [id, { ...settlement, to: info.evm.shop }],
      [other.id, settlement],
    ];
    for (const [wallet, transaction] of judged) {
      assert.equal(await outcome(wallet, transaction), "APPROVAL_REQUIRED", JSON.stringify(transaction));
    }
  });
});
