// The console: each support job, each way to sign in, and what a role is refused.
import assert from "node:assert/strict";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { encodeFunctionData, parseEther, type Address } from "viem";
import { execute, prepare } from "../../../../../sdk/src/core/sending.ts";
import { chain, etherOf, eventually, giveEther, giveTokens, newAddress, newEmail, token, tokenAbi, tokensOf, url } from "../stack.ts";
import { newUser } from "../user.ts";
import { appUrl, button, inBrowser, screenshot, shows } from "./harness.ts";

const AUTHENTICATOR = { protocol: "ctap2", transport: "internal", hasResidentKey: true, hasUserVerification: true, isUserVerified: true } as const;
/** The settings that the running services read. */
const SETTINGS = process.env.KEYSTEAD_CONFIG ?? ".keystead/generated-config.yaml";
const PLACEHOLDER = "AAAAAAAAAAAAAAAAAAAAAAABplaceholderForAPasskey00";

const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const open = (page: Page, tab: string) => page.getByRole("navigation").getByRole("link", { name: tab }).click();
const node = (method: string, ...params: unknown[]) => chain.request({ method, params } as never);

async function backend<T = { id: string }>(project: string, method: string, path: string, body?: object) {
  const headers = { Authorization: `Basic ${btoa(`${project}:${project}-server-key`)}`, "Idempotency-Key": crypto.randomUUID() };
  const response = await fetch(`${url}/server/v1/${path}`, { method, headers, body: JSON.stringify(body) });
  const text = await response.text();
  assert.equal(response.status, 200, text);
  return JSON.parse(text) as T;
}

async function signInAs(page: Page, project: string, subject: string) {
  await page.goto(`${url}/console/?project=${project}`);
  await button(page, "Continue with a test account").click();
  await page.locator("[name=username]").fill(subject);
  await page.locator("[type=submit]").click();
}

async function find(page: Page, text: string, heading?: string) {
  await open(page, "Users");
  await page.getByLabel("Email, your own id").fill(text);
  await button(page, "Find").click();
  if (heading) await page.getByRole("heading", { name: heading }).waitFor();
}

/** Presses the dialog's last button, and waits for the dialog to close. */
async function confirm(page: Page, name: string) {
  await button(page, name).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

const refreshUntil = (page: Page, text: string | RegExp) =>
  eventually(async () => {
    if (await page.getByText(text).first().isVisible()) return;
    await button(page, "Refresh").click({ timeout: 500 });
    await page.getByText(text).first().waitFor({ timeout: 1000 });
  });

async function look(page: Page, name: string) {
  await page.locator(".loading").first().waitFor({ state: "detached" });
  await screenshot(page, `console-${name}`);
}

async function download(page: Page, press: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent("download"), press()]);
  return readFileSync(await file.path(), "utf8");
}

/** Starts a payment as the user, and waits until it has reached the state. */
async function pay({ client, wallet }: Awaited<ReturnType<typeof newUser>>, call: { to: Address; value?: bigint; data?: `0x${string}` }, reached: string, mode?: "native") {
  const { txnId } = await prepare(client.call, { network: "local", walletId: wallet.id, mode }, [call]);
  await execute(client.call, txnId, ({ state }) => state === reached, { signal: AbortSignal.timeout(30_000) });
  return txnId;
}

const transfer = (to: Address, amount: bigint) => ({ to: token, data: encodeFunctionData({ abi: tokenAbi, functionName: "transfer", args: [to, amount] }) });

function saveSettings(text: string) {
  writeFileSync(`${SETTINGS}.new`, text);
  renameSync(`${SETTINGS}.new`, SETTINGS);
}

test("a passkey signs in once the operator has listed it, and until it is taken off", () =>
  inBrowser(async (page) => {
    await page.goto(`${appUrl}/console/`);
    await page.getByLabel("Project id").fill("desk");
    await button(page, "Open").click();
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("WebAuthn.enable");
    await devTools.send("WebAuthn.addVirtualAuthenticator", { options: AUTHENTICATOR });
    await page.getByText("Set up a passkey").click();
    await page.getByLabel("Your work email").fill("by-passkey@example.com");
    await button(page, "Make a passkey").click();
    const passkey = await page.locator(".address").innerText();
    await button(page, "Sign in with a passkey").click();
    await shows(page, "That passkey is not one of this project's staff.");
    await look(page, "sign-in");

    const settings = readFileSync(SETTINGS, "utf8");
    assert.ok(settings.includes(PLACEHOLDER));
    try {
      saveSettings(settings.replace(PLACEHOLDER, passkey));
      // Each replica reads the file by itself, and must have done so before the page is judged.
      await page.waitForTimeout(2500);
      await eventually(async () => {
        await button(page, "Sign in with a passkey").click();
        await page.getByText("by-passkey@example.com · support").waitFor({ timeout: 3000 });
      });
    } finally {
      saveSettings(settings);
    }
    await eventually(async () => {
      if (await page.getByText("You are no longer signed in.").isVisible()) return;
      await button(page, "Find").waitFor({ timeout: 500 });
      await page.getByLabel("Email, your own id").fill("nobody");
      await button(page, "Find").click({ timeout: 500 });
      await page.getByText("You are no longer signed in.").waitFor({ timeout: 500 });
    });
  }));

test("support finds a user, cancels a held payment, freezes them and changes their email", () =>
  inBrowser(async (page) => {
    const user = await newUser("desk");
    const { email, wallet } = user;
    const [shop, next] = [newAddress(), newEmail()];
    await giveTokens(wallet.address as Address, 1_250_500_000n);
    await pay(user, transfer(shop, 20_000_000n), "executed");
    await pay(user, transfer(shop, 900_000_000n), "held");
    const { id } = await backend("desk", "POST", "users/email/address", { address: email });

    await signInAs(page, "desk", "support");
    await find(page, "nobody@example.com");
    await shows(page, "No user has that email, id or wallet address.");
    for (const text of [id, wallet.address.toLowerCase(), ` ${email.toUpperCase()} `]) await find(page, text, email);
    await refreshUntil(page, "1,230.5 TEST");
    await refreshUntil(page, /^1,250.5 TEST received/);
    await card(page, "Unfinished payments").getByText(`Send 900 TEST to ${shop}`).waitFor();
    await card(page, "Unfinished payments").getByText(/guardian/).waitFor();
    await card(page, "Approvals").getByText(/900 TEST/).waitFor();
    await card(page, "Devices").getByText(/Last used/).waitFor();
    assert.equal(await button(page, "Erase").count(), 0);
    await look(page, "user");
    assert.match(await download(page, () => button(page, "Export CSV").click()), new RegExp(`"out","20","TEST",.*"${shop}"`, "i"));

    await button(page, "Cancel").click();
    await confirm(page, "Cancel the payment");
    await refreshUntil(page, "No payment is waiting.");
    assert.equal(await tokensOf(shop), 20_000_000n);

    const sign = () => user.client.call("SignMessage", { network: "local", walletId: wallet.id, message: "hello" });
    await button(page, "Freeze").click();
    await page.getByLabel("Reason").fill("<b>Phone</b> stolen");
    await confirm(page, "Freeze the user");
    await shows(page, "by support@example.com: <b>Phone</b> stolen");
    await assert.rejects(sign(), { reason: "WALLET_LOCKED" });
    await button(page, "Unfreeze").click();
    await confirm(page, "Unfreeze the user");
    await sign();

    await button(page, "Change email").click();
    await page.getByLabel("New email").fill(next);
    await confirm(page, "Begin the change");
    await shows(page, `The change of email to ${next} takes effect on`);
    await look(page, "email-change");
    await button(page, "Cancel the change").click();
    await button(page, "Change email").waitFor();
    const status = await backend<{ email_change: { state: string } }>("desk", "GET", `users/${id}/status`);
    assert.equal(status.email_change.state, "cancelled");

    await button(page, "Sign out").click();
    await button(page, "Continue with a test account").waitFor();
  }));

test("support speeds up one stuck payment and cancels another", () =>
  inBrowser(async (page) => {
    const user = await newUser("unsponsored");
    const [paid, unpaid] = [newAddress(), newAddress()];
    await giveEther(user.wallet.address as Address, parseEther("1"));
    await signInAs(page, "unsponsored", "support");
    await find(page, user.email, user.email);
    type Pool = { pending: Record<string, Record<string, { to: string; maxFeePerGas: string }>> };
    const inPool = async () => Object.values(((await node("txpool_content")) as Pool).pending).flatMap((byNonce) => Object.values(byNonce));

    /** The chain mines nothing until the job is done. */
    async function whileStuck(to: Address, ether: string, job: () => Promise<unknown>) {
      await node("evm_setAutomine", false);
      try {
        await pay(user, { to, value: parseEther(ether) }, "sent", "native");
        await refreshUntil(page, `Send ${ether} ETH`);
        await job();
      } finally {
        await node("evm_setAutomine", true);
        await node("evm_mine");
      }
      await refreshUntil(page, "No payment is waiting.");
    }

    await whileStuck(paid, "0.25", async () => {
      const fee = async () => BigInt((await inPool()).find(({ to }) => to.toLowerCase() === paid.toLowerCase())?.maxFeePerGas ?? "not in the pool");
      const first = await eventually(fee);
      await shows(page, "is waiting for a block");
      await look(page, "stuck");
      await button(page, "Speed up").click();
      await confirm(page, "Raise the fee");
      await eventually(async () => assert.ok((await fee()) > first));
    });
    await whileStuck(unpaid, "0.5", async () => {
      await button(page, "Cancel").click();
      await confirm(page, "Cancel the payment");
      await eventually(async () => assert.ok((await inPool()).some(({ to }) => to.toLowerCase() === user.wallet.address.toLowerCase())));
    });
    assert.deepEqual([await etherOf(paid), await etherOf(unpaid)], [parseEther("0.25"), 0n]);
  }));

test("an admin erases a user only on purpose", () =>
  inBrowser(async (page) => {
    const { email, wallet } = await newUser("hasty");
    await giveTokens(wallet.address as Address, 5_000_000n);
    const { id } = await backend("hasty", "POST", "users/email/address", { address: email });
    await signInAs(page, "hasty", "admin");
    await find(page, email, email);
    await refreshUntil(page, /^5 TEST$/);

    await button(page, "Erase").click();
    await shows(page, "Their wallets still hold funds.");
    await page.getByLabel("to confirm").fill("erase");
    await button(page, "Begin the erasure").click();
    await page.getByRole("alert").getByText("to confirm").waitFor();
    await page.getByLabel("to confirm").fill(`erase ${id.slice(0, 8)}`);
    await button(page, "Begin the erasure").click();
    await page.getByRole("alert").getByText(/^This is a user whose wallets hold funds/).waitFor();
    await look(page, "erase");
    await page.getByLabel("Erase anyway").check();
    await confirm(page, "Begin the erasure");
    await refreshUntil(page, "This user has been erased");
    await find(page, email);
    await shows(page, "No user has that email");
  }));

test("an admin runs the project", () =>
  inBrowser(async (page) => {
    const ownId = `=HYPERLINK("${crypto.randomUUID()}")`;
    const { id } = await backend("desk", "POST", "users", { linked_accounts: [{ type: "custom_auth", custom_user_id: ownId }] });
    const treasury = await backend<{ id: string; address: Address }>("desk", "POST", "wallets", { chain_type: "ethereum", display_name: "Payouts" });
    const payee = newAddress();
    await giveTokens(treasury.address, 2_000_000_000n);
    const held = await backend("desk", "POST", `wallets/${treasury.id}/payments`, { caip2: "local", to: payee, token: "TEST", amount: "1500000000", sponsor: true });
    const key = await backend("desk", "POST", "keys", { name: `Reports ${id.slice(0, 8)}`, scopes: ["wallets:read"] });
    const dapp = newAddress();
    const listHeaders = { "X-Access-Key": "desk-access-key", Authorization: "Bearer desk-admin-token", "Content-Type": "application/json" };
    const entry = JSON.stringify({ dapp, filter: "none", label: "An exchange" });
    assert.equal((await fetch(`${url}/trustlists/v1/networks/local/lists/0/entries`, { method: "POST", headers: listHeaders, body: entry })).status, 201);

    await signInAs(page, "desk", "admin");
    await find(page, ownId, ownId);
    await open(page, "Users");
    assert.ok((await download(page, () => button(page, "Export users as CSV").click())).includes(`,"'${ownId.replaceAll('"', '""')}",`));

    await open(page, "Overview");
    await page.getByRole("img", { name: /^Sign-ups by day: [1-9]/ }).waitFor();
    await page.getByRole("img", { name: /^Sends by day: [1-9]/ }).waitFor();
    await page.getByRole("img", { name: /^Sponsor spending by day: <?0\.\d+ ETH/ }).waitFor();
    await card(page, "Relayers").getByText(/^[\d,.]+ ETH$/).first().waitFor();
    await look(page, "overview");
    await page.getByText("Sign-ups as a table").click();
    assert.equal((await download(page, () => button(page, "Export CSV").click())).trim().split("\r\n").length, 31);

    await open(page, "Treasury");
    const payment = card(page, "Held payments").getByRole("listitem").filter({ hasText: `Send 1,500 TEST to ${payee}` });
    await payment.waitFor();
    await look(page, "treasury");
    await payment.getByRole("link").click();
    await card(page, "Balances").getByText("2,000 TEST").waitFor();
    await button(page, "Cancel").click();
    await confirm(page, "Cancel the payment");
    await eventually(async () => assert.equal((await backend<{ state: string }>("desk", "GET", `transactions/${held.id}`)).state, "failed"));

    await open(page, "Trustlists");
    await page.getByRole("listitem").filter({ hasText: dapp }).getByText("Pending").waitFor();
    await look(page, "trustlists");

    await open(page, "Server keys");
    await page.getByRole("listitem").filter({ hasText: `Reports ${id.slice(0, 8)}` }).getByRole("button", { name: "Revoke" }).click();
    await confirm(page, "Revoke the key");
    await shows(page, "Revoked by admin@example.com.");
    assert.equal((await backend<{ status: string }>("desk", "GET", `keys/${key.id}`)).status, "revoked");
    await look(page, "keys");

    await open(page, "Audit");
    await page.getByLabel("User or other id").fill(id);
    await button(page, "Filter").click();
    await shows(page, `Found ${id}`);
    await look(page, "audit");
    assert.match(await download(page, () => button(page, "Export CSV").click()), new RegExp(`"admin@example.com","admin","read_user","GET /server/v1/users/${id}"`));
  }));

test("an admin tests a webhook, repeats a delivery and switches it off", async () => {
  let received = 0;
  const receiver = createServer((request, response) => request.resume().on("end", () => response.end(String(++received))));
  await new Promise<void>((listening) => receiver.listen(0, "127.0.0.1", listening));
  const address = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/events`;
  const { id } = await backend("desk", "POST", "webhooks", { url: address, events: ["io.keystead.deposit.reverted"] });
  try {
    await inBrowser(async (page) => {
      await signInAs(page, "desk", "admin");
      await open(page, "Webhooks");
      await page.getByRole("link", { name: address }).click();
      await button(page, "Send a test event").click();
      await refreshUntil(page, /HTTP 200/);
      await look(page, "deliveries");
      await button(page, "Send again").click();
      await eventually(() => Promise.resolve(assert.equal(received, 2)));
      await button(page, "Disable").click();
      await confirm(page, "Disable the webhook");
      await button(page, "Enable").waitFor();
    });
  } finally {
    await backend("desk", "DELETE", `webhooks/${id}`);
    receiver.close();
    receiver.closeAllConnections();
  }
});

test("a stranger is not let in, and a viewer can only look", () =>
  inBrowser(async (page) => {
    const user = await newUser("desk");
    await giveTokens(user.wallet.address as Address, 900_000_000n);
    const txnId = await pay(user, transfer(newAddress(), 900_000_000n), "held");
    const { id } = await backend("desk", "POST", "users/email/address", { address: user.email });
    await signInAs(page, "desk", "stranger");
    await shows(page, "That account is not one of this project's staff.");

    await signInAs(page, "desk", "viewer");
    await find(page, user.email, user.email);
    await card(page, "Unfinished payments").getByText("Send 900 TEST").waitFor();
    assert.deepEqual(await page.getByRole("navigation").getByRole("link").allInnerTexts(), ["Users", "Overview", "Treasury", "Trustlists"]);
    assert.equal(await button(page, /Freeze|Change email|Erase|Cancel|Speed up/).count(), 0);
    assert.equal(await page.evaluate("document.cookie"), "");
    const refused = [`POST users/${id}/freeze`, `POST users/${id}/email_change`, `POST users/${id}/erasure`, `POST transactions/${txnId}/cancel`, "GET users", "GET keys", "GET staff_audit"];
    for (const [method, path] of refused.map((route) => route.split(" "))) {
      const status = await page.evaluate(`fetch("../server/v1/${path}", { method: "${method}", headers: { "X-Console-Project": "desk" } }).then(({ status }) => status)`);
      assert.equal(status, 403, path);
    }
  }));
