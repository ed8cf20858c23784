// A wallet that has paid 2 and 0.5 STRK to 0x2001, as starknet.js and the MCP SDK see it.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import assert from "node:assert/strict";
import { RpcProvider, type TypedData } from "starknet";
import { info, url } from "./stack.ts";

const { WALLET: wallet, TYPED_DATA: typedData, SIGNATURE: signature } = process.env;
assert.ok(info.starknet && wallet && typedData && signature);

const provider = new RpcProvider({ nodeUrl: info.starknet.rpcUrl });
assert.ok(await provider.verifyMessageInStarknet(JSON.parse(typedData) as TypedData, signature.split(","), wallet));

const client = new Client({ name: "test", version: "1" });
const headers = { "X-Access-Key": "dev-access-key" };
await client.connect(new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit: { headers } }));
await client.listTools();

async function call<T>(name: string, args: Record<string, unknown>) {
  const result = await client.callTool({ name, arguments: args });
  assert.ok(!result.isError, JSON.stringify(result));
  return result.structuredContent as T;
}

assert.deepEqual(await call("check_balance", { address: "0x2001", token: "strk" }), { token: "STRK", balance: "2.5" });
assert.deepEqual(await call("check_balance", { address: "0x2001", token: "native", network: "starknet-local" }), { token: "STRK", balance: "2.5" });
assert.deepEqual(await call("check_balance", { address: wallet, token: "ETH" }), { token: "ETH", balance: "0" });

const { balances } = await call<{ balances: { token: string }[] }>("list_balances", { address: wallet });
assert.deepEqual(
  balances.map((row) => row.token),
  ["STRK"],
);

const history = await call<{ transactions: { transfers: { amount: string }[] }[] }>("get_history", {
  address: "0x2001",
  token: "STRK",
  network: "starknet-local",
});
assert.deepEqual(
  history.transactions.flatMap((each) => each.transfers.map((transfer) => transfer.amount)),
  ["0.5", "2"],
);

const payment = { wallet, to: "0x123", entrypoint: "transfer", calldata: ["0x2001", "1", "0"] };
const verdict = await call<{ authorised: boolean; spender: string }>("check_call", payment);
assert.deepEqual([verdict.authorised, BigInt(verdict.spender)], [false, 0x2001n]);

await client.close();
