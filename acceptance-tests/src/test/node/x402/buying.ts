import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, parseAbi, parseEventLogs, parseSignature, serializeCompactSignature, serializeErc6492Signature, signatureToCompactSignature, toHex, type Address, type Hex } from "viem";
import { chain, eventually, giveUsdc, mined, newAddress, usdc, usdcOf } from "../stack.ts";
import { api, facilitator, newAccount, newBuyer, newContractPayer, NONCE_USED, present, settle, sign, transactionsOf, verify, withSignature } from "./payments.ts";
import { network, payingFetch, PRICE, settlementOf, startSeller } from "./seller.ts";

describe("buying from @x402/express", () => {
  it("works with a plain account, under enforce, and with a key that has only the scope x402", async (t) => {
    const { secret } = await api<{ secret: string }>("guarded", "/keys", { name: "Paid API", scopes: ["x402"] });
    const seller = await startSeller({ project: "guarded", serverKey: secret });
    t.after(seller.close);
    const buyer = await newBuyer(3n * PRICE);
    assert.equal((await fetch(seller.url)).status, 402);

    const response = await payingFetch(buyer)(seller.url);

    assert.deepEqual(await response.json(), { forecast: "sunny" });
    const { transaction, ...settlement } = settlementOf(response) ?? assert.fail("no PAYMENT-RESPONSE");
    assert.deepEqual(settlement, { success: true, network, payer: buyer.address });
    const { logs } = await mined(transaction as Hex);
    const used = parseEventLogs({ abi: parseAbi(["event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce)"]), logs });
    assert.deepEqual(used.map(({ args }) => args.authorizer), [buyer.address]);
    assert.deepEqual([await usdcOf(buyer.address), await usdcOf(seller.payTo)], [2n * PRICE, PRICE]);
  });

  it("works with a Keystead wallet that is delegated by EIP-7702", async (t) => {
    const seller = await startSeller();
    t.after(seller.close);
    const { id, address } = await api<{ id: string; address: Address }>("dev", "/wallets", { chain_type: "ethereum" });
    const rpc = <T>(body: object) => api<{ data: T }>("dev", `/wallets/${id}/rpc`, body);
    await rpc({ method: "eth_sendTransaction", caip2: network, sponsor: true, params: { transaction: { to: newAddress() } } });
    await eventually(async () => assert.match((await chain.getCode({ address })) ?? "", /^0xef0100/));
    await giveUsdc(address, PRICE);

    const response = await payingFetch({
      address,
      async signTypedData({ primaryType, ...rest }) {
        const typed: unknown = JSON.parse(JSON.stringify({ ...rest, primary_type: primaryType }, (_, value: unknown) => (typeof value === "bigint" ? `${value}` : value)));
        return (await rpc<{ signature: Hex }>({ method: "eth_signTypedData_v4", params: { typed_data: typed } })).data.signature;
      },
    })(seller.url);

    assert.equal(response.status, 200);
    assert.deepEqual([await usdcOf(address), await usdcOf(seller.payTo)], [0n, PRICE]);
  });

  it("delivers once for one payment, however often and however many at once present it", async (t) => {
    const seller = await startSeller();
    t.after(seller.close);
    const payment = await sign(await newBuyer(20n * PRICE), { payTo: seller.payTo });

    const answers = await Promise.all(Array.from({ length: 8 }, () => present(seller.url, payment)));
    answers.push(await present(seller.url, payment));

    assert.deepEqual(answers.map(({ status }) => status).sort(), [200, ...Array<number>(8).fill(402)]);
    assert.equal(await usdcOf(seller.payTo), PRICE);
  });
});

describe("a settlement", () => {
  it("is a sponsored payment of the settlement wallet, and a repeat learns its hash but gets no success", async () => {
    const spent = async () => BigInt((await api<{ data: { spent: string }[] }>("dev", `/sponsor_spending?caip2=${network}`)).data[0]?.spent ?? 0);
    const payment = await sign(await newBuyer());
    const before = await spent();
    assert.equal((await verify(payment)).isValid, true);
    assert.deepEqual(await transactionsOf(payment), []);

    const first = await settle(payment);
    const repeat = await settle(payment);

    assert.equal(first.success, true);
    assert.deepEqual([repeat.success, repeat.errorReason, repeat.transaction], [false, NONCE_USED, first.transaction]);
    assert.equal((await verify(payment)).invalidReason, NONCE_USED);
    const [listed] = await transactionsOf(payment);
    assert.deepEqual([listed?.sponsored, listed?.transaction_hash], [true, first.transaction]);
    assert.ok((await spent()) > before);
    const { address } = await api<{ address: Address }>("dev", `/wallets/${listed?.wallet_id}`);
    assert.deepEqual((await facilitator.getSupported()).signers, { "eip155:*": [address] });
    assert.equal((await mined(first.transaction as Hex)).to, address.toLowerCase());
  });

  it("takes a contract's signature of any length, with or without ERC-6492's wrapper", async () => {
    const [from, anyone] = [await newContractPayer(1), newAccount()];
    const long = toHex(new Uint8Array(200).fill(7));
    for (const signature of [long, serializeErc6492Signature({ address: newAddress(), data: "0x1234", signature: long })]) {
      const payment = withSignature(await sign(anyone, {}, { from }), signature);
      assert.equal((await settle(payment)).success, true);
      assert.equal(await usdcOf(payment.terms.payTo), PRICE);
    }
  });

  it("is the same one however the payment is spelt", async () => {
    const payment = await sign(await newBuyer(9n * PRICE));
    const { signature, authorization } = payment.payload.payload;
    const parts = parseSignature(signature);
    const respelt = {
      payload: { ...payment.payload, payload: { signature, authorization: { ...authorization, from: authorization.from.toLowerCase(), value: toHex(PRICE) } } },
      terms: { ...payment.terms, asset: usdc.toLowerCase() },
    };

    const compact = await settle(withSignature(payment, serializeCompactSignature(signatureToCompactSignature(parts))));

    assert.equal(compact.success, true);
    for (const variant of [payment, respelt, withSignature(payment, concat([parts.r, parts.s, toHex(parts.yParity, { size: 1 })]))]) {
      const { errorReason, transaction } = await settle(variant);
      assert.deepEqual([errorReason, transaction], [NONCE_USED, compact.transaction]);
    }
  });
});
