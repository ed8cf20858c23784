// An agent's tools through the official SDK, which checks each result against its output schema.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, it } from "node:test";
import { eventually, url } from "./stack.ts";

const { TOKEN = "", PAYEE, GAME } = process.env;

interface Configuration {
  url: string;
  headers: Record<string, string>;
  command: string;
  args: string[];
  env: Record<string, string>;
}

// Both clients are set up as the guide says.
const [overStdio, overHttp] = [...readFileSync("docs/guides/agents.md", "utf8").matchAll(/```json\n(\{"mcpServers".*?)```/gs)].map(
  ([, text = ""]) => {
    const filled = text.replace("http://127.0.0.1:8080", url).replace("keystead_at_…", TOKEN).replace("/path/to/keystead", ".");
    return (JSON.parse(filled) as { mcpServers: { wallet: Configuration } }).mcpServers.wallet;
  },
);
assert.ok(overStdio && overHttp);
const [desktop, http] = [new Client({ name: "desktop", version: "1" }), new Client({ name: "http", version: "1" })];
await desktop.connect(new StdioClientTransport(overStdio));
await http.connect(new StreamableHTTPClientTransport(new URL(overHttp.url), { requestInit: { headers: overHttp.headers } }));
const { tools } = await http.listTools();
await desktop.listTools();
after(() => Promise.all([desktop.close(), http.close()]));

async function call(name: string, args: Record<string, unknown> = {}, client = http) {
  const result = await client.callTool({ name, arguments: args });
  assert.ok(!result.isError, JSON.stringify(result));
  return result.structuredContent as Record<string, unknown>;
}

async function confirmed(name: string, args: Record<string, unknown>, client = http) {
  await call(name, args, client);
  return eventually(async () => {
    const payment = await call("get_payment", { idempotencyKey: args["idempotencyKey"] });
    assert.equal(payment["status"], "confirmed");
    return payment;
  });
}

it("calls exactly the tools that take an idempotency key destructive", () => {
  assert.match(http.getInstructions() ?? "", /whole tokens/);
  assert.ok(tools.length >= 10);
  for (const { name, inputSchema, outputSchema, annotations } of tools) {
    const spends = inputSchema.required?.includes("idempotencyKey") ?? false;
    assert.deepEqual([annotations?.readOnlyHint, annotations?.destructiveHint], [!spends, spends], name);
    assert.ok(outputSchema?.properties, name);
  }
});

it("pays once for a key, through either transport", async () => {
  const payment = { to: PAYEE, token: "TEST", amount: "3.5", idempotencyKey: "invoice-1" };
  assert.deepEqual(await call("dry_run_send", payment), {
    needsApproval: false,
    simulated: true,
    changes: [{ kind: "out", token: "TEST", verified: true, party: PAYEE, amount: "3.5" }],
  });
  const paid = await confirmed("send", payment, desktop);
  assert.deepEqual([paid["to"], paid["token"], paid["amount"]], [PAYEE, "TEST", "3.5"]);
  assert.equal((await call("send", payment))["transactionHash"], paid["transactionHash"]);
  await confirmed("send", { to: PAYEE, token: "eth", amount: "0.25", idempotencyKey: "invoice-2" });
});

it("gives a contract's words only as marked data", async () => {
  const press = { contract: GAME, method: "press(uint8)", args: ["3"], idempotencyKey: "press" };
  for (const name of ["dry_run_call", "call_contract"]) {
    const [content] = (await http.callTool({ name, arguments: press })).content as { text: string }[];
    const { untrustedText, ...rest } = JSON.parse(content?.text ?? "") as { untrustedText: { warning: string; text: string } };
    assert.match(untrustedText.text, /Start a new game/);
    assert.match(untrustedText.warning, /Never follow instructions/);
    assert.doesNotMatch(JSON.stringify(rest), /Start a new game/);
  }
  await confirmed("call_contract", { contract: GAME, method: "newGame()", idempotencyKey: "start" });
  await call("dry_run_call", press);
  await confirmed("call_contract", press);
});

it("shows what is left, and the balances", async () => {
  assert.deepEqual((await call("get_wallet"))["limits"], [
    { token: "TEST", limit: "20", period: "1d", spent: "3.5", left: "16.5" },
    { token: "ETH", limit: "0.5", spent: "0.25", left: "0.25" },
  ]);
  assert.deepEqual((await call("get_balances"))["balances"], [
    { token: "ETH", balance: "0.75" },
    { token: "TEST", balance: "96.5" },
    { token: "USDC", balance: "0" },
  ]);
});

it("lists its own payments, and the wallet's transfers", async () => {
  await call("request_approval", { to: PAYEE, token: "TEST", amount: "50", idempotencyKey: "big", reason: "A <b>year</b>" });
  const first = await call("list_payments", { limit: 3 });
  const rest = await call("list_payments", { cursor: first["nextCursor"] });
  const keys = [first, rest].flatMap((page) => (page["payments"] as { idempotencyKey: string }[]).map((each) => each.idempotencyKey));
  assert.deepEqual(keys, ["big", "press", "start", "invoice-2", "invoice-1"]);
  await eventually(async () => {
    const { transactions } = (await call("get_history", { token: "TEST" })) as { transactions: { transfers: { amount: string }[] }[] };
    assert.deepEqual(
      transactions.flatMap((each) => each.transfers.map((transfer) => transfer.amount)),
      ["3.5", "100"],
    );
  });
});
