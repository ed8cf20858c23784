import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { encodeFunctionData, parseGwei, type Hex } from "viem";
import { chain, eventually, giveEther, giveUsdc, newAddress, tokenAbi, usdc, usdcOf } from "../stack.ts";
import { anvil, facilitatorOf, newAccount, NONCE_USED, present, settle, sign, transactionsOf, verify, type Payment } from "./payments.ts";
import { payingFetch, PRICE, settlementOf, startSeller } from "./seller.ts";

const inPool = (payment: Payment) =>
  eventually(async () => {
    const [listed] = await transactionsOf(payment);
    return chain.getTransaction({ hash: listed?.transaction_hash ?? assert.fail("it is not signed yet") });
  });

describe("on a chain that does not mine at once", () => {
  const [buyer, cheat, fickle] = [newAccount(), newAccount(), newAccount()];
  before(async () => {
    await giveUsdc(buyer.address, 100n * PRICE);
    await giveUsdc(cheat.address, PRICE);
    await giveUsdc(fickle.address, PRICE);
    await giveEther(cheat.address, 10n ** 18n);
    await anvil("evm_setAutomine", false);
  });
  after(async () => {
    await anvil("evm_setIntervalMining", 0);
    await anvil("evm_setAutomine", true);
  });

  it("a pending payment delivers nothing, and then once when its buyer comes back", async (t) => {
    const seller = await startSeller({ maxTimeoutSeconds: 1 });
    t.after(seller.close);
    const payment = await sign(buyer, { payTo: seller.payTo, maxTimeoutSeconds: 1 });

    const early = await present(seller.url, payment);
    const { hash } = await inPool(payment);
    assert.deepEqual([early.status, settlementOf(early)?.errorReason, settlementOf(early)?.transaction], [402, "settlement_pending", hash]);
    await anvil("evm_mine");
    await eventually(async () => assert.equal((await transactionsOf(payment))[0]?.state, "executed"));

    const late = await present(seller.url, payment);
    assert.deepEqual([late.status, settlementOf(late)?.transaction], [200, hash]);
    assert.equal((await present(seller.url, payment)).status, 402);
    assert.equal(await usdcOf(seller.payTo), PRICE);
  });

  it("whoever copies a payment from the pool cannot take the success from the request that waits", async () => {
    const payment = await sign(buyer);
    const waiting = settle(payment);
    const { hash } = await inPool(payment);

    assert.equal((await verify(payment)).invalidReason, NONCE_USED);
    const copy = await settle(payment);
    await anvil("evm_mine");

    assert.deepEqual([copy.errorReason, copy.transaction], ["settlement_pending", hash]);
    assert.equal((await waiting).success, true);
  });

  it("a payer who moves the funds away first gets no success", async () => {
    const payment = await sign(cheat);
    const waiting = settle(payment);
    const { hash } = await inPool(payment);

    const data = encodeFunctionData({ abi: tokenAbi, functionName: "transfer", args: [newAddress(), PRICE] });
    await chain.sendTransaction({ account: cheat, chain: null, to: usdc, data, gas: 100_000n, maxFeePerGas: parseGwei("900"), maxPriorityFeePerGas: parseGwei("800") });
    await anvil("evm_mine");

    for (const { success, errorReason, transaction } of [await waiting, await settle(payment)]) {
      assert.deepEqual([success, errorReason, transaction], [false, "invalid_exact_evm_transaction_failed", hash]);
    }
    assert.equal((await verify(payment)).isValid, false);
    assert.equal(await usdcOf(payment.terms.payTo), 0n);
  });

  it("one that can no longer be paid is dropped while it waits for its turn", async () => {
    // No other test settles for this project, so its wallet is not delegated yet and has room for only eight.
    const fresh = facilitatorOf("strict");
    const ahead = await Promise.all(Array.from({ length: 8 }, async () => settle(await sign(buyer, { maxTimeoutSeconds: 0 }), fresh)));
    assert.deepEqual(new Set(ahead.map(({ errorReason }) => errorReason)), new Set(["settlement_pending"]));
    const payment = await sign(fickle);
    const waiting = settle(payment, fresh);
    await eventually(async () => assert.equal((await transactionsOf(payment, "strict"))[0]?.state, "queued"));

    await anvil("anvil_setCode", fickle.address, "0x5f5ffd");

    const { errorReason, errorMessage, transaction } = await waiting;
    assert.deepEqual([errorReason, errorMessage, transaction], ["invalid_exact_evm_transaction_failed", "The signature is not the payer's.", ""]);
    await anvil("evm_mine");
  });

  it("with a block each second, parallel purchases share blocks and are all delivered", async (t) => {
    const seller = await startSeller();
    t.after(seller.close);
    await anvil("evm_setIntervalMining", 1);

    const answers = await Promise.all(Array.from({ length: 12 }, () => payingFetch(buyer)(seller.url)));

    assert.deepEqual(answers.map(({ status }) => status), Array<number>(12).fill(200));
    const receipts = await Promise.all(answers.map((answer) => chain.getTransactionReceipt({ hash: settlementOf(answer)?.transaction as Hex })));
    assert.ok(new Set(receipts.map(({ blockNumber }) => blockNumber)).size < 12);
    assert.equal(await usdcOf(seller.payTo), 12n * PRICE);
  });
});
