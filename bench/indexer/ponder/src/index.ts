import { ponder } from "ponder:registry";
import { balance, transfer } from "ponder:schema";
import { type Address, zeroAddress } from "viem";

ponder.on("Token:Transfer", async ({ event, context: { db } }) => {
  const { from, to, value } = event.args;
  const add = (account: Address, amount: bigint) =>
    db
      .insert(balance)
      .values({ account, amount })
      .onConflictDoUpdate((row) => ({ amount: row.amount + amount }));

  if (from !== zeroAddress) await add(from, -value);
  await add(to, value);
  await db.insert(transfer).values({
    id: event.id,
    block: event.block.number,
    time: event.block.timestamp,
    txnHash: event.transaction.hash,
    sender: from,
    recipient: to,
    amount: value,
  });
});
