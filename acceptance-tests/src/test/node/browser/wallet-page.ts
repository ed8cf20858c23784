import assert from "node:assert/strict";
import { it } from "node:test";
import type { Address } from "viem";
import type { Network } from "../../../../../sdk/src/api/project.ts";
import { ownLines, type SentTransaction } from "../../../../../sdk/wallet/home/activity-lines.ts";
import { formatAmount, parseAmount } from "../../../../../sdk/wallet/parts/format.ts";
import { etherOf, eventually, giveEther, giveTokens, newAddress, newEmail, tokensOf, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { appUrl, button, inBrowser, popupOf, screenshot, shows, signIn } from "./harness.ts";

it("reads amounts exactly, and refuses what could be misread", () => {
  for (let units = 1n; units < 10n ** 30n; units = units * 7n + 3n) {
    for (const decimals of [0, 6, 18]) assert.equal(parseAmount(formatAmount(units, decimals).replaceAll(",", ""), decimals), units);
  }
  assert.deepEqual([" .5", "1.", "1.500"].map((text) => parseAmount(text, 1)), [5n, 10n, 15n]);
  for (const text of ["", ".", "1,5", "-1", "1e3", "0.01"]) assert.throws(() => parseAmount(text, 1));
});

it("describes batches and deployments in the activity list", () => {
  const network: Network = { id: "1", name: "main", family: "ethereum", symbol: "ETH", hasNode: true, tokens: [] };
  const to = newAddress();
  const lines = (sent: Pick<SentTransaction, "calls" | "contractAddress">) =>
    ownLines(network, { state: "executed", executedAt: "", bySession: false, ...sent }, undefined).map((line) => line.replace(/0x[\w…]+/, "X"));
  const payment = { to, value: "500000000000000000", data: "0x" };

  assert.deepEqual(lines({ calls: [payment, { ...payment, data: "0x01" }] }), ["Batch of 2 calls", "Payment of 0.5 ETH to X", "Call to X, with 0.5 ETH"]);
  assert.deepEqual(lines({ calls: Array.from({ length: 100 }, () => payment) }).slice(-2), ["Payment of 0.5 ETH to X", "and 95 more"]);
  assert.deepEqual(lines({ calls: [{ value: "0", initCode: "0x00" }] }), ["Deployment of a contract"]);
  assert.deepEqual(lines({ calls: [{ value: "0", initCode: "0x00" }], contractAddress: to }), ["Deployment of the contract X"]);
});

it("shows balances and activity, sends, and manages protection", () =>
  inBrowser(async (page) => {
    const [email, payee] = [newEmail(), newAddress()];
    const tab = (name: string) => page.getByRole("link", { name }).click();
    const response = await page.goto(`${url}/wallet/?project=guarded`);
    assert.match(response?.headers()["content-security-policy"] ?? "", /default-src 'none'.*frame-ancestors 'none'/);
    await signIn(page, email);
    await shows(page, "No tokens yet");
    await screenshot(page, "empty");
    const address = (await page.getByText(/^0x\w{40}$/).innerText()) as Address;
    await giveEther(address, 1_250_000_000_000_000_000n);
    await giveTokens(address, 1_800_500_000n);
    await shows(page, "1,800.5");
    await screenshot(page, "assets");

    const draft = async (to: string, token: number, amount: string) => {
      await page.getByLabel("To", { exact: true }).fill(to);
      await page.getByRole("dialog").getByRole("combobox").selectOption({ index: token });
      await page.getByLabel("Amount").fill(amount);
      await button(page, "Review").click();
    };
    await button(page, "Send").click();
    await draft("0x52908400098527886E0F7030069857D2E4169Ee7", 1, "25");
    await shows(page, "wrong checksum");
    await screenshot(page, "send");
    await draft(payee, 1, "25");
    await shows(page, "Your guardians will be asked");
    await screenshot(page, "review");
    await button(page, "Send now").click();
    await shows(page, "Waiting for your guardians");
    await page.keyboard.press("Escape");

    await tab("Activity");
    await shows(page, "waiting for the wallet's guardians");

    await tab("Protection");
    await page.getByLabel("Name").fill("<b>Savings</b>");
    await page.getByLabel("Address").fill(payee);
    await button(page, "Ask to add contact").click();
    await shows(page, "Takes effect by itself");
    await screenshot(page, "protection");
    const guardian = await page.context().newPage();
    for (const about of ["Send 25 TEST", "Security change"]) {
      await guardian.goto("about:blank");
      await guardian.goto(await fromMail(email, new RegExp(`${about}.*?(http\\S+/wallet/approve/\\S+)`, "s")));
      await button(guardian, "Approve").click();
      await shows(guardian, "Approved.");
    }
    await guardian.close();
    await shows(page, "<b>Savings</b>");

    await tab("Assets");
    await shows(page, "1,775.5");
    await button(page, "Send").click();
    await draft(payee, 0, "0.5");
    await button(page, "Send now").click();
    await button(page, "Done").click();
    assert.deepEqual([await tokensOf(payee), await etherOf(payee)], [25_000_000n, 500_000_000_000_000_000n]);
    await page.emulateMedia({ colorScheme: "dark" });
    await tab("Activity");
    for (const line of ["Payment of 0.5 ETH", "Sent 25 TEST", "Received 1,800.5 TEST"]) await shows(page, line);
    await screenshot(page, "activity-dark");

    await tab("Protection");
    await button(page, "Remove <b>Savings</b>").click();
    await shows(page, "No contacts");
    await button(page, "Stop following").click();
    await button(page, "Ask to follow").waitFor();
    await page.getByLabel("New guardians").fill("one@example.com, two@example.com");
    await button(page, "Ask to replace guardians").click();
    await button(page, /^Cancel: Replace/).click();
    await button(page, /^Cancel: Replace/).waitFor({ state: "hidden" });

    await page.route("**/indexer/**", (route) => route.abort());
    await tab("Assets");
    await shows(page, "did not answer");
    await screenshot(page, "error-dark");
    await button(page, "Sign out").click();
    await shows(page, "Sign in to your wallet");
  }));

it("signs in by OIDC from the pop-up, with a key that cannot be read out", () =>
  inBrowser(async (game) => {
    await game.goto(`${appUrl}/example/`);
    const consent = await popupOf(game, () => button(game, "Connect wallet").click());
    await button(consent, "Continue with 127.0.0.1").click();
    await button(consent, "Allow").waitFor();
    const keys = `new Promise((done) => indexedDB.open("keystead").onsuccess = ({ target }) =>
      target.result.transaction("records").objectStore("records").getAll().onsuccess = (read) =>
        done(read.target.result.map((each) => each.credential.privateKey.extractable)))`;
    assert.deepEqual(await consent.evaluate(keys), [false]);
    await button(consent, "Allow").click();
    await shows(game, "Start a new game");
  }));

it("refuses a site that the project does not list, and cannot be framed", () =>
  inBrowser(async (page) => {
    await page.goto(`${appUrl}/inbox/`);
    const ask = `addEventListener("message", ({ source }) => source.postMessage(
      { keystead: "request", kind: "switchChain", request: { appName: "x", network: "starknet" } }, "*"));
      void open("${url}/wallet/?project=hasty#request")`;
    await shows(await popupOf(page, () => page.evaluate(ask)), "is not one of the sites of");

    const framing = await (await page.context().browser()?.newContext())?.newPage();
    assert.ok(framing);
    const complaints: string[] = [];
    framing.on("console", (message) => complaints.push(message.text()));
    await framing.goto(`${appUrl}/inbox/`);
    await framing.evaluate(`void document.body.append(Object.assign(document.createElement("iframe"), { src: "${url}/wallet/" }))`);
    await eventually(() => Promise.resolve(assert.match(complaints.join(), /frame-ancestors/)));
  }));
