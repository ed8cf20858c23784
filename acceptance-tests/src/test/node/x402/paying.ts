// Keystead's wallets buy from the unmodified @x402/express server, whose facilitator is Keystead too.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { authorizationTypes } from "@x402/evm";
import { wrapFetchWithPaymentFromConfig } from "@x402/fetch";
import { verifyTypedData, type Address, type Hex } from "viem";
import { agentX402Scheme, createSessionKey, sessionX402Signer, type AgentSchemeOptions } from "../../../../../sdk/src/client.ts";
import { giveUsdc, info, newAddress, url, usdc, usdcOf } from "../stack.ts";
import { fromMail, newUser } from "../user.ts";
import { network, payingFetch, PRICE, settlementOf, startSeller } from "./seller.ts";

interface Paid {
  header: { name: string; value: string };
  to: string;
  token: string;
  amount: string;
}

interface Header {
  payload: { signature: Hex; authorization: { from: Address; to: Address; value: string; validAfter: string; validBefore: string; nonce: Hex } };
}

const inAnHour = () => new Date(Date.now() + 3_600_000).toISOString();
const spendLimits = [{ token: usdc, amount: `${2n * PRICE}`, period: "1d" }];

async function newBuyer(project = "dev") {
  const user = await newUser(project);
  await giveUsdc(user.wallet.address as Address, 100n * PRICE);
  return user;
}

async function newAgent({ client, wallet }: Awaited<ReturnType<typeof newBuyer>>, payee: string) {
  const terms = { walletId: wallet.id, network: "local", name: "Reader", expiresAt: inAnHour(), spendLimits, recipients: [payee] };
  return (await client.call("CreateAgent", terms)).token;
}

const agentFetch = (options: Omit<AgentSchemeOptions, "url">) =>
  wrapFetchWithPaymentFromConfig(fetch, {
    schemes: [{ network, client: agentX402Scheme({ url, ...options }) }],
    spendControls: { allowedAssets: [{ network, asset: usdc }] },
  });

async function approve(email: string) {
  const token = await fromMail(email, /\/approve\S*#(\S+)/);
  const headers = { "Content-Type": "application/json" };
  assert.ok((await fetch(`${url}/v1/approvals/approve`, { method: "POST", headers, body: JSON.stringify({ token }) })).ok);
}

describe("Keystead pays", () => {
  let seller: Awaited<ReturnType<typeof startSeller>>;
  before(async () => {
    seller = await startSeller({ maxTimeoutSeconds: 300 });
  });
  after(() => seller.close());

  async function assertBuys(times: bigint, buy: () => Promise<unknown>) {
    const earned = await usdcOf(seller.payTo);
    await buy();
    assert.equal((await usdcOf(seller.payTo)) - earned, times * PRICE);
  }

  it("from a signed-in wallet, whose guardian's approval serves the next try and no other", async () => {
    const { client, email, wallet } = await newBuyer("guarded");
    const paying = payingFetch(await client.x402Signer());

    await assertBuys(1n, async () => {
      await assert.rejects(paying(seller.url), /guardians have been asked/);
      await approve(email);
      const response = await paying(seller.url);
      assert.deepEqual([await response.json(), settlementOf(response)?.payer], [{ forecast: "sunny" }, wallet.address]);
      await assert.rejects(paying(seller.url), /guardians have been asked/);
    });
  });

  it("with a session's key, from a delegated wallet, in parallel and up to the limit", async () => {
    const { client, wallet } = await newBuyer();
    await client.sendTransaction({ to: newAddress(), value: 0n });
    const key = await createSessionKey();
    const allowedMethods = [{ contract: usdc, selector: "transfer(address,uint256)" }];
    const terms = { allowedMethods, spendLimits, recipients: [seller.payTo] };
    await client.call("GrantSession", { walletId: wallet.id, network: "local", credentialId: key.id, expiresAt: inAnHour(), ...terms });
    const paying = payingFetch(await sessionX402Signer({ url, projectId: "dev", accessKey: "dev-access-key", key }));

    await assertBuys(2n, async () => {
      const tries = await Promise.allSettled(Array.from({ length: 5 }, () => paying(seller.url)));
      const outcomes = tries.map((each) => (each.status === "fulfilled" ? each.value.status : /past its limit/.exec(String(each.reason))?.[0]));
      assert.deepEqual(outcomes.sort(), [200, 200, "past its limit", "past its limit", "past its limit"]);
    });
  });

  it("by the header that pay_x402 gives the official MCP client, once for a key", async (t) => {
    const buyer = await newBuyer();
    const headers = { Authorization: `Bearer ${await newAgent(buyer, seller.payTo)}` };
    const mcp = new Client({ name: "test", version: "1" });
    await mcp.connect(new StreamableHTTPClientTransport(new URL(`${url}/agent/mcp`), { requestInit: { headers } }));
    t.after(() => mcp.close());
    const tool = (await mcp.listTools()).tools.find(({ name }) => name === "pay_x402");
    assert.deepEqual([tool?.annotations?.readOnlyHint, tool?.annotations?.destructiveHint], [false, true]);
    const paymentRequired = (await fetch(seller.url)).headers.get("PAYMENT-REQUIRED");
    const pay = async () =>
      (await mcp.callTool({ name: "pay_x402", arguments: { paymentRequired, idempotencyKey: "report", maxAmount: "0.01" } })).structuredContent as Paid;

    const paid = await pay();

    assert.deepEqual([paid.to, paid.amount, paid.token], [seller.payTo, "0.01", "USDC"]);
    const { signature, authorization } = (JSON.parse(atob(paid.header.value)) as Header).payload;
    const { value, validAfter, validBefore } = authorization;
    assert.ok(
      await verifyTypedData({
        address: buyer.wallet.address as Address,
        domain: { name: "USD Coin", version: "2", chainId: info.evm.chainId, verifyingContract: usdc },
        types: authorizationTypes,
        primaryType: "TransferWithAuthorization",
        message: { ...authorization, value: BigInt(value), validAfter: BigInt(validAfter), validBefore: BigInt(validBefore) },
        signature,
      }),
    );
    await assertBuys(1n, async () => {
      const present = async ({ header }: Paid) => (await fetch(seller.url, { headers: { [header.name]: header.value } })).status;
      assert.equal(await present(paid), 200);
      assert.deepEqual(await pay(), paid);
      assert.equal(await present(paid), 402);
    });
  });

  it("with only an agent's token, and above its limit once the owner approves", async () => {
    const buyer = await newBuyer();
    const token = await newAgent(buyer, seller.payTo);
    const [paying, asking] = [agentFetch({ token }), agentFetch({ token, askOwner: true })];

    await assertBuys(3n, async () => {
      await assert.rejects(agentFetch({ token, maxAmount: "0.009" })(seller.url), /below the price of 0.01 USDC/);
      assert.deepEqual([(await paying(seller.url)).status, (await paying(seller.url)).status], [200, 200]);
      await assert.rejects(paying(seller.url), /limit of 0.02 USDC/);
      await assert.rejects(asking(seller.url), /owner has been asked/);
      await approve(buyer.email);
      assert.equal((await asking(seller.url)).status, 200);
      await assert.rejects(asking(seller.url), /owner has been asked/);
    });
  });
});
