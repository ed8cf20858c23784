import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { encodeFunctionData, getAddress, parseEther, type Address } from "viem";
import { etherOf, eventually, giveEther, giveTokens, mined, newAddress, token, tokenAbi, tokensOf } from "../stack.ts";
import { network, newClient, refusal, sdk, signIn, type User } from "./app.ts";
import type { FeeOffer, SendOptions, Sent } from "./surface.ts";

const AMOUNT = 1234n;
const TOKENS = 1_000_000_000n;

interface Form {
  send: (user: User, to: Address, options: SendOptions) => Promise<Sent>;
  balanceOf: (holder: Address) => Promise<bigint>;
}

const transfer = (to: Address, amount = AMOUNT) => ({ abi: tokenAbi, functionName: "transfer", args: [to, amount] as [Address, bigint] }) as const;

const forms = {
  "a value": {
    send: ({ wallet }, to, options) => wallet.sendTransaction({ ...options, to, value: AMOUNT }),
    balanceOf: etherOf,
  },
  "raw data": {
    send: ({ wallet }, to, options) => wallet.sendTransaction({ ...options, to: token, data: encodeFunctionData(transfer(to)) }),
    balanceOf: tokensOf,
  },
  "an ABI call": {
    send: ({ wallet }, to, options) => wallet.sendTransaction({ ...options, to: token, ...transfer(to) }),
    balanceOf: tokensOf,
  },
  callContract: {
    send: ({ wallet }, to, options) =>
      wallet.callContract({
        ...options,
        contractAddress: token,
        method: "transfer(address,uint256)",
        args: [
          { type: "address", value: to },
          { type: "uint256", value: AMOUNT.toString() },
        ],
      }),
    balanceOf: tokensOf,
  },
} satisfies Record<string, Form>;

/** Returns once the indexer shows the tokens, since the SDK asks it what a wallet can pay. */
async function holder(project: string, ether: bigint): Promise<User> {
  const user = await signIn(newClient(project));
  if (ether > 0n) await giveEther(user.address, ether);
  await giveTokens(user.address, TOKENS);
  await eventually(async () => assert.equal((await indexed(user))?.balance, TOKENS.toString()));
  return user;
}

async function indexed({ indexer, address }: User) {
  const { balances } = await indexer.getTokenBalances({ network, walletAddress: address, includeMetadata: true });
  return balances[0];
}

const payers = [
  { project: "dev", mode: "relayer", offered: [] },
  { project: "dev", mode: "native", offered: ["ETH"] },
  { project: "unsponsored", mode: "relayer", offered: ["ETH", "TEST"] },
] as const;

for (const { project, mode, offered } of payers) {
  for (const selects of [false, true]) {
    describe(`${mode} mode in project ${project}, ${selects ? "with" : "without"} selectFeeOption`, () => {
      let sender: Promise<User> | undefined;
      for (const [name, form] of Object.entries(forms)) {
        it(`sends ${name}`, async () => {
          const user = await (sender ??= holder(project, parseEther("1")));
          const to = newAddress();
          const held = async (...holders: Address[]) => ({
            ETH: (await Promise.all(holders.map(etherOf))).reduce((a, b) => a + b),
            TEST: (await Promise.all(holders.map(tokensOf))).reduce((a, b) => a + b),
          });
          const before = await held(user.address);
          let offers: FeeOffer[] = [];
          const chooseLast = (all: FeeOffer[]) => (offers = all).at(-1)?.selection;

          const sent = await form.send(user, to, { network, mode, selectFeeOption: selects ? chooseLast : undefined });

          const receipt = await mined(sent.txnHash);
          assert.equal(await form.balanceOf(to), AMOUNT);
          assert.equal(getAddress(receipt.from) === user.address, mode === "native");
          assert.deepEqual(offers.map((offer) => offer.feeOption.token.symbol), selects ? offered : []);
          const after = await held(user.address, to);
          const fees = { ETH: before.ETH - after.ETH, TEST: before.TEST - after.TEST };
          assert.deepEqual(
            Object.entries(fees).flatMap(([symbol, fee]) => (fee === 0n ? [] : [symbol])),
            selects ? offered.slice(-1) : offered.slice(0, 1),
          );
          if (mode === "native") assert.equal(fees.ETH, receipt.gasUsed * receipt.effectiveGasPrice);
          else if (selects && offers.length > 0) assert.equal(fees.TEST.toString(), offers.at(-1)?.feeOption.value);
        });
      }
    });
  }
}

describe("sending", () => {
  it("does the main job with the SDK's defaults and no ether", async () => {
    const user = await holder("dev", 0n);

    await mined((await forms.callContract.send(user, newAddress(), { network })).txnHash);

    await eventually(async () => assert.equal((await indexed(user))?.balance, (TOKENS - AMOUNT).toString()));
    const { name, symbol, decimals } = (await indexed(user))?.contractInfo ?? assert.fail("no contractInfo");
    assert.deepEqual([name, symbol, decimals], ["Test Token", "TEST", 6]);
    await giveEther(user.address, 7n);
    const ether = await user.indexer.getNativeTokenBalance({ network, walletAddress: user.address });
    assert.equal(ether?.balance, "7");
  });

  for (const selectFeeOption of [undefined, sdk.FeeOptionSelector.firstAvailable]) {
    it(`pays in the only token that the wallet has, by ${selectFeeOption ? "firstAvailable" : "default"}`, async () => {
      const user = await holder("unsponsored", 0n);

      await mined((await forms["raw data"].send(user, newAddress(), { network, selectFeeOption })).txnHash);

      assert.ok((await tokensOf(user.address)) < TOKENS - AMOUNT);
    });
  }

  it("returns at once if asked to, and gives the status later", async () => {
    const user = await holder("dev", 0n);

    const { txnId, txnHash } = await forms["raw data"].send(user, newAddress(), { network, waitForStatus: false });

    assert.equal(txnHash, undefined);
    await eventually(async () => assert.equal((await user.wallet.getTransactionStatus({ txnId })).status, "executed"));
    await mined((await user.wallet.getTransactionStatus({ txnId })).txnHash);
    await refusal(7308, (await signIn()).wallet.getTransactionStatus({ txnId }));
  });

  it("reports a revert in plain words, as not worth a retry", async () => {
    const { wallet } = await holder("dev", 0n);

    const error = await refusal(7306, wallet.sendTransaction({ network, to: token, ...transfer(newAddress(), TOKENS + 1n) }));

    assert.match(error.message, /token/i);
    assert.ok(!error.retryable);
  });
});
