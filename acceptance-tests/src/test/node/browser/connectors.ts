// The official MCP client, which is given only the URL, and the screens at which a user lets an agent pay.
import { UnauthorizedError, type OAuthClientProvider } from "@modelcontextprotocol/sdk/client/auth.js";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import type { OAuthClientInformationMixed, OAuthTokens } from "@modelcontextprotocol/sdk/shared/auth.js";
import assert from "node:assert/strict";
import { it } from "node:test";
import type { Page } from "playwright-core";
import type { Address } from "viem";
import { eventually, giveTokens, newAddress, tokensOf, url } from "../stack.ts";
import { newUser } from "../user.ts";
import { button, inBrowser, screenshot, shows, signIn } from "./harness.ts";

const CALLBACK = "https://chat.example.com/oauth/callback";
const NAME = "<b>Keystead</b> Support";

/** Keeps what the client gives it, as a connector's database would. */
class Connector implements OAuthClientProvider {
  readonly redirectUrl = CALLBACK;
  readonly clientMetadata = { client_name: NAME, redirect_uris: [CALLBACK] };
  registration?: OAuthClientInformationMixed;
  saved?: OAuthTokens;
  verifier = "";
  opened = "";

  state = () => "a b&c=d";
  clientInformation = () => this.registration;
  saveClientInformation = (registration: OAuthClientInformationMixed) => void (this.registration = registration);
  tokens = () => this.saved;
  saveTokens = (tokens: OAuthTokens) => void (this.saved = tokens);
  codeVerifier = () => this.verifier;
  saveCodeVerifier = (verifier: string) => void (this.verifier = verifier);
  redirectToAuthorization = (address: URL) => void (this.opened = address.href);
  invalidateCredentials = () => void (this.saved = undefined);
}

const newClient = () => new Client({ name: "test", version: "1" });
const send = (client: Client, to: Address, amount: string) =>
  client.callTool({ name: "send", arguments: { to, token: "TEST", amount, idempotencyKey: crypto.randomUUID() } });

async function begin(page: Page, address: string) {
  const connector = new Connector();
  const transport = () => new StreamableHTTPClientTransport(new URL(address), { authProvider: connector });
  const first = transport();
  await assert.rejects(newClient().connect(first), UnauthorizedError);
  await page.route(`${CALLBACK}?*`, (route) => route.fulfill({ contentType: "text/plain", body: "Connected" }));
  await page.goto(connector.opened);
  return { connector, transport, first };
}

/** Clicks a button that sends the browser back to the connector, and gives the parameters that it brings. */
async function answer(page: Page, label: string) {
  await button(page, label).click();
  await page.waitForURL(`${CALLBACK}?*`);
  return Object.fromEntries(new URL(page.url()).searchParams);
}

async function fundedUser() {
  const { client, email, wallet } = await newUser();
  await giveTokens(wallet.address as Address, 100_000_000n);
  return { client, email };
}

it("connects by the URL alone, pays, refreshes, and stops when it is revoked", () =>
  inBrowser(async (page) => {
    const [{ email }, shop] = [await fundedUser(), newAddress()];
    const { connector, transport, first } = await begin(page, `${url}/agent/mcp`);
    await shows(page, "chat.example.com wants to pay from your wallet");
    await signIn(page, email);
    await shows(page, `It calls itself “${NAME}”`);
    await page.getByLabel("Amount").fill("20");
    await page.getByLabel("Payees' addresses").fill(shop);
    await screenshot(page, "connector-terms");
    await button(page, "Review").click();
    await shows(page, /Up to 20 TEST in any/);
    await screenshot(page, "connector-review");
    const { code = "", ...rest } = await answer(page, "Allow");
    assert.deepEqual(rest, { state: "a b&c=d", iss: url });

    await first.finishAuth(code);
    const client = newClient();
    await client.connect(transport());
    assert.ok(!(await send(client, shop, "12.5")).isError);
    assert.equal((await send(client, shop, "8")).isError, true);
    assert.equal((await send(client, newAddress(), "1")).isError, true);

    // The client refreshes when its access token is refused, as an expired one is.
    const before = connector.saved;
    assert.ok(before);
    connector.saved = { ...before, access_token: "expired" };
    assert.ok(!(await send(client, shop, "2")).isError);
    assert.notEqual(connector.saved.refresh_token, before.refresh_token);
    await eventually(async () => assert.equal(await tokensOf(shop), 14_500_000n));

    await page.goto(`${url}/wallet/#access`);
    await shows(page, "Used so far: 14.5 TEST in the last 24 hours");
    await shows(page, "https://chat.example.com");
    await screenshot(page, "agents");
    await button(page, `Revoke ${NAME}`).click();
    await shows(page, "No agent can pay from this wallet.");
    await assert.rejects(send(client, shop, "1"), UnauthorizedError);
    assert.equal(connector.tokens(), undefined);
    await client.close();

    // It asks again, and this time the user refuses.
    await page.goto(connector.opened);
    assert.deepEqual(await answer(page, "Refuse"), { error: "access_denied", state: "a b&c=d", iss: url });

    await page.goto(connector.opened.replace("chat.example.com", "other.example.com"));
    await shows(page, "redirect_uri is not one that the client registered");
    await screenshot(page, "connector-invalid");
  }));

it("adds an agent under Access, whose configuration works as it is shown", () =>
  inBrowser(async (page) => {
    const [{ client: owner, email }, shop] = [await fundedUser(), newAddress()];
    await page.goto(`${url}/wallet/#access`);
    await signIn(page, email);
    await button(page, "Add an agent").click();
    const dialog = page.getByRole("dialog");
    await dialog.getByLabel("Name").fill("Shopper");
    await dialog.getByLabel("Amount").fill("5");
    await button(page, "Add another token").click();
    await dialog.getByLabel("Amount").last().fill("0,01");
    await dialog.getByRole("combobox", { name: "Token" }).last().selectOption("ETH");
    await dialog.getByLabel("Payees' addresses").fill("shop.eth");
    await button(page, "Review").click();
    await shows(page, "“shop.eth” is not an address");
    await screenshot(page, "agent-terms");
    await dialog.getByLabel("Who it can pay").selectOption("Anyone");
    await button(page, "Review").click();
    await shows(page, "Up to 0.01 ETH");
    await shows(page, "It can pay anyone.");
    await button(page, "Add agent").click();
    const shown = await dialog.getByRole("region", { name: "Configuration" }).locator("pre").innerText();
    await screenshot(page, "agent-token");
    await button(page, "Done").click();
    await button(page, "Revoke Shopper").waitFor();
    assert.equal(await page.getByText("Bearer").count(), 0);

    const { wallet } = (JSON.parse(shown) as { mcpServers: { wallet: { url: string; headers: Record<string, string> } } }).mcpServers;
    const client = newClient();
    await client.connect(new StreamableHTTPClientTransport(new URL(wallet.url), { requestInit: { headers: wallet.headers } }));
    assert.ok(!(await send(client, shop, "5")).isError);
    await eventually(async () => assert.equal(await tokensOf(shop), 5_000_000n));
    await client.close();
    assert.deepEqual((await owner.listAccess()).flatMap(({ scope }) => (scope?.agent ? scope.app?.name : [])), ["Shopper"]);
  }));
