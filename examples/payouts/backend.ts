// Pays every row of a CSV file from a server wallet, and learns each outcome from a webhook.
// Kill it at any moment and run it again: Keystead pays a row's key only once.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Keystead, type Row } from "./keystead.ts";
import { Ledger } from "./ledger.ts";
import { receiveWebhooks } from "./webhooks.ts";

// A payout takes up to 1,000 rows. With fewer, stopping this program stops the paying sooner.
const ROWS_PER_PAYOUT = 100;

function setting(name: string, fallback?: string): string {
  const value = process.env[name] ?? fallback;
  if (!value) throw new Error(`Set ${name}`);
  return value;
}

/** Reads lines of `key,to,token,amount`, with the amount in the token's smallest unit. */
function readRows(path: string): Row[] {
  const lines = readFileSync(path, "utf8").split("\n");
  const keys = new Set<string>();
  return lines.flatMap((line, index) => {
    if (!line.trim()) return [];
    const [key, to, token, amount, ...more] = line.split(",").map((field) => field.trim());
    if (!key || !to || !token || !amount || more.length > 0) {
      throw new Error(`Line ${index + 1} of ${path} is not key,to,token,amount`);
    }
    if (keys.has(key)) throw new Error(`Line ${index + 1} of ${path} repeats the key ${key}`);
    keys.add(key);
    return [{ key, to, token, amount }];
  });
}

const [rowsFile, ledgerFile] = process.argv.slice(2);
if (!rowsFile || !ledgerFile) throw new Error("Usage: backend.ts ROWS.csv LEDGER.jsonl");

const wallet = setting("WALLET");
const network = setting("CAIP2", "eip155:31337");
const keystead = new Keystead(
  setting("KEYSTEAD_URL", "http://127.0.0.1:8080"),
  setting("PROJECT"),
  setting("SERVER_KEY"),
);
const rows = readRows(rowsFile);
const ledger = new Ledger(ledgerFile);

const server = await receiveWebhooks(Number(setting("PORT", "4000")), setting("WEBHOOK_SECRET"), ({ time, data }) => {
  if (data.walletId !== wallet) return;
  ledger.record({ key: data.key, state: data.state, time, hash: data.txnHash, failure: data.failure?.message });
  if (data.state === "held") console.log(`${data.key} waits for the approvers`);
});

// A row with no outcome may or may not have reached Keystead before a crash. Asking again is safe either way.
const unfinished = () => rows.filter((row) => !ledger.hasEnded(row.key));
while (unfinished().length > 0) {
  const batch = unfinished().slice(0, ROWS_PER_PAYOUT);
  await keystead.payOut(wallet, network, batch);
  console.log(`Asked for ${batch.length} rows. ${rows.length - unfinished().length} of ${rows.length} have ended`);
  while (!batch.every((row) => ledger.hasEnded(row.key))) await sleep(100);
}
server.close();

const failed = rows.filter((row) => ledger.get(row.key)?.state === "failed");
for (const row of failed) console.log(`${row.key} failed: ${ledger.get(row.key)?.failure}`);
console.log(`${rows.length - failed.length} paid, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
