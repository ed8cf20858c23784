import { index, onchainTable } from "ponder";

export const balance = onchainTable("balance", (t) => ({ account: t.hex().primaryKey(), amount: t.bigint().notNull() }));

export const transfer = onchainTable(
  "transfer",
  (t) => ({
    id: t.text().primaryKey(),
    block: t.bigint().notNull(),
    time: t.bigint().notNull(),
    txnHash: t.hex().notNull(),
    sender: t.hex().notNull(),
    recipient: t.hex().notNull(),
    amount: t.bigint().notNull(),
  }),
  (table) => ({ bySender: index().on(table.sender), byRecipient: index().on(table.recipient) }),
);
