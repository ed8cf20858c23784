// The MCP server through the official SDK, over both transports. The SDK checks each result against its output schema.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { encodeFunctionData } from "viem";
import { eventually, giveEther, giveTokens, newAddress, token, tokenAbi, url } from "./stack.ts";

const overHttp = (accessKey: string, sessionId?: string) =>
  new StreamableHTTPClientTransport(new URL(`${url}/mcp`), {
    requestInit: { headers: { "X-Access-Key": accessKey } },
    sessionId,
  });
const overStdio = (accessKey: string) =>
  new StdioClientTransport({ command: "./keystead", args: ["mcp", "--url", url, "--access-key", accessKey] });
const newClient = () => new Client({ name: "test", version: "1" });

const address = newAddress();
await giveEther(address, 1_500_000_000_000_000_001n);
await giveTokens(address, 2_500_000n);

for (const [name, transport] of Object.entries({ http: overHttp, stdio: overStdio })) {
  describe(name, () => {
    const client = newClient();
    before(async () => {
      await client.connect(transport("dev-access-key"));
      await client.listTools();
    });
    after(() => client.close());

    async function call<T>(tool: string, args: Record<string, unknown>) {
      const result = await client.callTool({ name: tool, arguments: args });
      assert.ok(!result.isError, JSON.stringify(result));
      return result.structuredContent as T;
    }

    async function refusal(tool: string, args: Record<string, unknown>) {
      const result = await client.callTool({ name: tool, arguments: args });
      assert.equal(result.isError, true);
      const [content] = result.content as { text: string }[];
      return JSON.parse(content?.text ?? "") as { error: boolean; code: string; message: string };
    }

    it("offers five read-only tools with output schemas", async () => {
      const { tools } = await client.listTools();
      const names = tools.map((tool) => tool.name).sort();
      assert.deepEqual(names, ["check_balance", "check_call", "get_history", "list_balances", "list_networks"]);
      assert.ok(tools.every((tool) => tool.outputSchema && tool.annotations?.readOnlyHint));
    });

    it("gives exact balances in whole tokens, by symbol or address", async () => {
      const ether = await call("check_balance", { address: address.toLowerCase(), token: "eth" });
      assert.deepEqual(await call("check_balance", { address, token: "Native" }), ether);
      assert.deepEqual(ether, { token: "ETH", balance: "1.500000000000000001" });
      for (const named of [" Test ", token]) {
        const answer = await call("check_balance", { address, token: named, network: "31337" });
        assert.deepEqual(answer, { token: "TEST", balance: "2.5" });
      }
    });

    it("lists networks, balances and history", async () => {
      const { networks } = await call<{ networks: { name: string }[] }>("list_networks", {});
      assert.equal(networks[0]?.name, "local");
      await eventually(async () => {
        const { balances } = await call<{ balances: { token: string; balance: string }[] }>("list_balances", { address });
        assert.deepEqual(
          balances.map((each) => `${each.balance} ${each.token}`),
          ["1.500000000000000001 ETH", "2.5 TEST"],
        );
      });
      const history = await call<{ transactions: { transfers: { amount: string }[] }[] }>("get_history", { address });
      assert.equal(history.transactions[0]?.transfers[0]?.amount, "2.5");
    });

    it("says whether a wallet may make a call", async () => {
      for (const [recipient, authorised] of [
        [newAddress(), false],
        [address, true],
      ] as const) {
        const data = encodeFunctionData({ abi: tokenAbi, functionName: "transfer", args: [recipient, 1n] });
        const verdict = await call<{ authorised: boolean }>("check_call", { wallet: address, to: token, data });
        assert.equal(verdict.authorised, authorised);
      }
    });

    it("names the cause of a bad argument", async () => {
      const bad = await refusal("check_balance", { address: "0x12", token: "ETH" });
      assert.deepEqual([bad.error, bad.code], [true, "INVALID_ADDRESS"]);
      assert.match((await refusal("check_balance", { address, token: "DAI" })).message, /^token .*ETH, TEST, USDC/);
      assert.match((await refusal("check_balance", { address })).message, /token is required/);
      assert.match((await refusal("list_balances", { address, network: "nowhere" })).message, /^network/);
    });

    it("refuses an unknown access key", () => assert.rejects(newClient().connect(transport("wrong")), /access.key/i));
  });
}

it("serves a client whose session began on another replica, or before a restart", async () => {
  const client = newClient();
  await client.connect(overHttp("dev-access-key", "a-session-that-this-replica-never-saw"));
  assert.equal((await client.listTools()).tools.length, 5);
  await client.close();
});
