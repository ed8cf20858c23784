// Gives each customer a deposit address, and keeps their balances from webhooks and from Keystead's list of deposits.
// Kill it at any moment and run it again: it misses no deposit, and credits none twice.
import { setTimeout as sleep } from "node:timers/promises";
import { Keystead } from "./keystead.ts";
import { type Deposit, Ledger } from "./ledger.ts";
import { receiveDeposits } from "./webhooks.ts";

const USAGE = "Usage: backend.ts address CUSTOMER | serve LEDGER.jsonl | balances LEDGER.jsonl";
// It tells customers' wallets from the project's others, such as its treasury.
const PREFIX = "customer-";
const RECONCILE_MILLIS = 60_000;

function setting(name: string, fallback?: string): string {
  const value = process.env[name] ?? fallback;
  if (!value) throw new Error(`Set ${name}`);
  return value;
}

function connect(): Keystead {
  return new Keystead(setting("KEYSTEAD_URL", "http://127.0.0.1:8080"), setting("PROJECT"), setting("SERVER_KEY"));
}

function accept(ledger: Ledger, deposit: Deposit): void {
  if (!deposit.externalId?.startsWith(PREFIX)) return;
  // Anyone can make a token and call it USDC. Only ether and the tokens in Keystead's settings are verified.
  if (!deposit.verified) return;
  if (ledger.record(deposit) && !deposit.fromWalletId) {
    console.log(`${deposit.externalId}: ${deposit.amount} of ${deposit.token ?? "native"} is ${deposit.status}`);
  }
}

/** Only the list moves the cursor. Webhooks come in any order, so one's sequence says nothing of those before it. */
async function reconcile(keystead: Keystead, ledger: Ledger): Promise<void> {
  for (let more = true; more; ) {
    const page = await keystead.depositsAfter(ledger.cursor);
    for (const deposit of page.deposits) accept(ledger, deposit);
    ledger.saveCursor(page.cursor);
    more = page.more;
  }
}

async function serve(keystead: Keystead, ledger: Ledger): Promise<never> {
  await receiveDeposits(Number(setting("PORT", "4000")), setting("WEBHOOK_SECRET"), (deposit) => {
    accept(ledger, deposit);
  });
  for (;;) {
    const from = ledger.cursor ?? "the start";
    try {
      await reconcile(keystead, ledger);
      console.log(`Reconciled from ${from} to ${ledger.cursor}`);
    } catch (error) {
      console.error(`Could not reconcile, and will try again: ${String(error)}`);
    }
    await sleep(RECONCILE_MILLIS);
  }
}

const [command, argument] = process.argv.slice(2);
if (command === "address" && argument) {
  console.log(await connect().addressOf(PREFIX + argument));
} else if (command === "serve" && argument) {
  await serve(connect(), new Ledger(argument));
} else if (command === "balances" && argument) {
  for (const { externalId, caip2, token, pending, confirmed } of new Ledger(argument).balances()) {
    console.log(`${externalId} ${caip2} ${token} pending=${pending} confirmed=${confirmed}`);
  }
} else {
  throw new Error(USAGE);
}
