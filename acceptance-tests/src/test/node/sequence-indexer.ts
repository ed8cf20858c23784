// The indexer through the protocol's own client.
import { SequenceIndexer, WebrpcError } from "@0xsequence/indexer";
import assert from "node:assert/strict";
import { it } from "node:test";
import { eventually, giveEther, giveTokens, newAddress, token, url } from "./stack.ts";

const indexer = new SequenceIndexer(`${url}/indexer/local`, "dev-access-key");
const accountAddress = newAddress();
await giveEther(accountAddress, 7n);
for (const amount of [1n, 20n, 300n]) await giveTokens(accountAddress, amount);

it("reads token balances with their metadata", () =>
  eventually(async () => {
    const { balances } = await indexer.getTokenBalances({ accountAddress, includeMetadata: true });
    assert.deepEqual(
      balances.map((row) => [row.contractType, row.contractAddress, row.balance, row.contractInfo?.symbol]),
      [["ERC20", token.toLowerCase(), "321", "TEST"]],
    );
  }));

it("reads the native balance", async () => {
  assert.equal((await indexer.getNativeTokenBalance({ accountAddress })).balance.balance, "7");
});

it("pages through history by sending each page back", async () => {
  const filter = { accountAddress };
  const first = await indexer.getTransactionHistory({ filter, page: { pageSize: 2 } });
  const second = await indexer.getTransactionHistory({ filter, page: first.page });
  const transfers = [...first.transactions, ...second.transactions].flatMap((each) => each.transfers ?? []);
  assert.deepEqual(
    transfers.map((each) => `${each.transferType} ${each.amounts.join()}`),
    ["RECEIVE 300", "RECEIVE 20", "RECEIVE 1"],
  );
  assert.deepEqual([first.page.more, second.page.more], [true, false]);
});

it("gets a refusal as its own error type", () =>
  assert.rejects(
    indexer.getTokenBalances({ accountAddress: "0x12" }),
    (error) => error instanceof WebrpcError && error.status === 400 && error.message.includes("accountAddress"),
  ));
