import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it, type TestContext } from "node:test";
import type { Page } from "playwright-core";
import { encode } from "uqr";
import { parseAbi, parseEther, toHex, zeroAddress, type Address, type Hex } from "viem";
import { createClient } from "../../../../../sdk/src/client.ts";
import { chain, etherOf, eventually, giveEther, giveTokens, mined, newAddress, newEmail, token, tokensOf, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { appUrl, button, inBrowser, popupOf, screenshot, shows, signIn } from "./harness.ts";

const COLLECTION = "contracts/target/classes/contracts/Collection.json";
const PICTURE = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const tab = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();
const row = (page: Page, text: string) => page.getByRole("listitem").filter({ hasText: text });
const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true }).waitFor();
const shownAddress = async (page: Page) => (await page.getByText(/^0x\w{40}$/).innerText()) as Address;

/** Each step starts where the last one ended, so a failure ends the whole test. */
async function step(t: TestContext, name: string, work: () => Promise<void>) {
  let outcome: Promise<void> | undefined;
  await t.test(name, () => (outcome = work()));
  await outcome;
}

async function openWallet(page: Page, project: string) {
  const email = newEmail();
  const response = await page.goto(`${url}/wallet/?project=${project}`);
  assert.match(response?.headers()["content-security-policy"] ?? "", /default-src 'none'.*frame-ancestors 'none'/);
  await signIn(page, email);
  await shows(page, "No tokens yet");
  return { email, address: await shownAddress(page) };
}

async function secondDevice(projectId: string, email: string) {
  const client = createClient({ url, projectId, accessKey: `${projectId}-access-key`, network: "local" });
  const used = await fromMail(email, /^(\d{6})/);
  await client.startEmailAuth({ email });
  const { wallet } = await client.completeEmailAuth({ code: await fromMail(email, new RegExp(`^(?!${used})(\\d{6})`)) });
  return { call: client.call, target: { walletId: wallet.id, network: "local" } };
}

async function approve(page: Page, email: string, about: string) {
  const guardian = await page.context().newPage();
  await guardian.goto(await fromMail(email, new RegExp(`${about}.*?(http\\S+/wallet/approve/\\S+)`, "s")));
  await button(guardian, "Approve").click();
  await shows(guardian, "Approved");
  await guardian.close();
}

async function fill(page: Page, to: string, symbol: "ETH" | "TEST", amount: string) {
  await page.getByLabel("To", { exact: true }).fill(to);
  await page.getByRole("dialog").getByRole("combobox", { name: "Token" }).selectOption({ index: symbol === "ETH" ? 0 : 1 });
  await page.getByLabel("Amount").fill(amount);
}

async function review(...form: Parameters<typeof fill>) {
  await fill(...form);
  await button(form[0], "Review").click();
}

/** Opens the review, and gives its quote's id. */
async function quoted(page: Page) {
  const [reply] = await Promise.all([page.waitForResponse(/\/Prepare\w+$/), button(page, "Review").click()]);
  await button(page, "Send now").waitFor();
  return (await reply.json()) as { txnId: string };
}

async function newCollection() {
  const [account] = await chain.getAddresses();
  assert.ok(account);
  const abi = parseAbi(["function describe(uint256, string)", "function give(address, uint256)"]);
  const { bytecode } = JSON.parse(readFileSync(COLLECTION, "utf8")) as { bytecode: string };
  const { contractAddress: address } = await mined(await chain.deployContract({ account, chain: null, abi, bytecode: bytecode.replace(/^(0x)?/, "0x") as Hex }));
  assert.ok(address);
  return async (to: Address, id: bigint, document: object) => {
    const contract = { account, chain: null, address, abi };
    await mined(await chain.writeContract({ ...contract, functionName: "describe", args: [id, `data:application/json,${JSON.stringify(document)}`] }));
    await mined(await chain.writeContract({ ...contract, functionName: "give", args: [to, id] }));
  };
}

it("sends within an allowance, to a contact and with approval, in the project's look", (t) =>
  inBrowser(async (page) => {
    const [contact, stranger] = [newAddress(), newAddress()];
    const { email, address } = await openWallet(page, "allowing");
    const other = await secondDevice("allowing", email);
    await screenshot(page, "empty");
    await giveEther(address, parseEther("1.25"));
    await giveTokens(address, 1_800_500_000n);
    await other.call("AddContact", { ...other.target, address: contact, label: "<b>Savings</b>" });
    await approve(page, email, "Security change");
    await shows(page, "1,800.5");

    await step(t, "the project's name, logo and colour, and only networks that work", async () => {
      assert.equal(await page.title(), "Wallet · Sunny Shop");
      assert.ok(await page.evaluate("document.querySelector('header img').naturalHeight > 0"));
      assert.equal(await page.evaluate("getComputedStyle(document.querySelector('button.primary')).backgroundColor"), "rgb(255, 204, 0)");
      const offered = await page.getByRole("combobox", { name: "Network" }).locator("option").allInnerTexts();
      assert.deepEqual(offered.filter((name) => name !== "Starknet Local"), ["Local"]);
    });

    await step(t, "a QR code of the address", async () => {
      await button(page, "Receive").click();
      const drawn = (await page.getByRole("img", { name: "QR code" }).locator("path").getAttribute("d")) ?? "";
      const dark = encode(address, { ecc: "M", border: 4 }).data.flatMap((modules, y) => modules.flatMap((isDark, x) => (isDark ? `${String(x)} ${String(y)}` : [])));
      assert.deepEqual(drawn.match(/\d+ \d+/g), dark);
      await screenshot(page, "receive");
      await page.keyboard.press("Escape");
    });

    await step(t, "the form refuses what would lose money, in a user's words", async () => {
      await button(page, "Send").click();
      for (const [to, symbol, amount, refusal] of [
        [zeroAddress, "ETH", "1", "the zero address"],
        [token, "TEST", "1", "the address of the token itself"],
        [stranger, "TEST", "0", "above zero"],
        [stranger, "TEST", "1,900.25", "You have only 1,800.5 TEST."],
        [stranger, "TEST", "1,200", "Write 1200 or 1.200."],
        ["0x52908400098527886E0F7030069857D2E4169Ee7", "TEST", "25", "typing mistake"],
      ] as const) {
        await review(page, to, symbol, amount);
        await page.getByRole("alert").filter({ hasText: refusal }).waitFor();
      }
      await shows(page, "You can send 500 TEST more to anyone with no approval, of 500 TEST in any 24 hours");
      await screenshot(page, "send");
      await review(page, "0x000000000000000000000000000000000000dEaD", "TEST", "25");
      await shows(page, "Nobody owns this address");
      await screenshot(page, "review-warning");
      await button(page, "Back").click();
      assert.equal(await page.getByLabel("Amount").inputValue(), "25");
    });

    await step(t, "a quote that has ended is replaced, with no question if nothing changed", async () => {
      await page.getByRole("combobox", { name: "contact" }).selectOption({ index: 1 });
      const { txnId } = await quoted(page);
      await shows(page, "<b>Savings</b>");
      await screenshot(page, "review");
      // The server answers for a cancelled quote as it does for one that has expired.
      await other.call("CancelTransaction", { txnId });
      await assert.rejects(other.call("TransactionStatus", { txnId }), { reason: "QUOTE_EXPIRED" });
      await button(page, "Send now").click();
      await heading(page, "Sent");
      assert.match((await page.getByRole("link", { name: "View on" }).getAttribute("href")) ?? "", /^https:\/\/explorer.example.com\/tx\/0x\w{64}$/);
      await screenshot(page, "sent");
      await button(page, "Done").click();
      assert.equal(await tokensOf(contact), 25_000_000n);
    });

    await step(t, "and is shown again if its terms changed", async () => {
      await button(page, "Send").click();
      await fill(page, contact, "TEST", "1,234.5");
      await other.call("CancelTransaction", { txnId: (await quoted(page)).txnId });
      await other.call("RemoveContact", { ...other.target, address: contact });
      await button(page, "Send now").click();
      await shows(page, "changed while this was open");
      await screenshot(page, "review-changed");
      assert.equal((await other.call("ListTransactions", other.target)).transactions.length, 1);
    });

    await step(t, "a held payment stays in sight through a reload, until it lands", async () => {
      await button(page, "Ask for approval").click();
      await heading(page, "Waiting for approval");
      await page.getByRole("dialog").getByText("Cancel the request").waitFor();
      await screenshot(page, "held");
      await page.reload();
      await shows(page, /^1,234.5 TEST to 0x/);
      await tab(page, "Activity");
      await row(page, "Payment of 1,234.5 TEST").getByText("Waiting for approval").waitFor();
      await screenshot(page, "activity-held");
      await approve(page, email, "1,?234.5 TEST");
      await heading(page, "Sent");
      await button(page, "Dismiss").click();
      assert.equal(await tokensOf(contact), 1_259_500_000n);
    });

    await step(t, "a held payment can be cancelled, and every payment has its row", async () => {
      await tab(page, "Assets");
      await button(page, "Send").click();
      await review(page, stranger, "ETH", "0,5");
      await button(page, "Ask for approval").click();
      await heading(page, "Waiting for approval");
      await button(page, "Close").click();
      await tab(page, "Activity");
      await button(page, "Cancel it").click();
      await row(page, "Payment of 0.5 ETH").getByText("Cancelled", { exact: true }).waitFor();
      await heading(page, "Not sent");
      for (const title of ["Sent 1,234.5 TEST", "Sent 25 TEST", "Received 1,800.5 TEST", "Received 1.25 ETH"]) await row(page, title).waitFor();
      await row(page, "Sent 25 TEST").getByText("Details").click();
      await shows(page, contact.toLowerCase());
      await screenshot(page, "activity");
    });

    await step(t, "in large text, no tab breaks and nothing runs off the screen", async () => {
      await page.evaluate("document.documentElement.style.fontSize = '200%'");
      const linesOfEachTab = `[...document.querySelectorAll("nav a")].map((link) => { const text = new Range(); text.selectNodeContents(link); return text.getClientRects().length; })`;
      assert.deepEqual(await page.evaluate(linesOfEachTab), [1, 1, 1, 1]);
      await screenshot(page, "large-text");
    });
  }));

it("pays its own fees, outlasts a network drop, and shows collectibles and a long history", (t) =>
  inBrowser(async (page) => {
    const origins = new Set<string>();
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    const payee = newAddress();
    const { address } = await openWallet(page, "unsponsored");
    await giveEther(address, parseEther("1"));
    await giveTokens(address, 100_000_000n);
    await row(page, "TEST").waitFor();
    await shows(page, /^1 ETH$/);

    await step(t, "a drop keeps the form and the balances, and a send stays in sight", async () => {
      await button(page, "Send").click();
      await fill(page, payee, "ETH", "1");
      await page.context().setOffline(true);
      await page.getByRole("dialog").getByText("You are offline").waitFor();
      await page.waitForEvent("requestfailed", (request) => request.url().endsWith("GetTokenBalances"));
      await screenshot(page, "offline");
      assert.equal(await row(page, "TEST").count(), 1);
      await page.context().setOffline(false);
      await button(page, "Review").click();
      await button(page, "Send now").waitFor();
      await page.context().setOffline(true);
      await button(page, "Send now").click();
      await button(page, "Close").click();
      await heading(page, "Sending…");
      await screenshot(page, "sending");
      await page.context().setOffline(false);
      await heading(page, "Sent");
      await button(page, "Dismiss").click();
      assert.equal(await etherOf(payee), parseEther("1"));
    });

    await step(t, "Max leaves room for a fee in the same token", async () => {
      await shows(page, /^0 ETH$/);
      const before = await tokensOf(address);
      await button(page, "Send").click();
      await fill(page, payee, "TEST", "");
      await button(page, "Max").click();
      await eventually(async () => assert.match(await page.getByLabel("Amount").inputValue(), /^\d+\.\d+$/));
      await button(page, "Review").click();
      await button(page, "Send now").click();
      await button(page, "Done").click();
      const [left, paid] = [await tokensOf(address), await tokensOf(payee)];
      assert.ok(left < before - left - paid, `${String(left)} is left, which is more than the fee`);
    });

    await step(t, "a collectible's image comes from Keystead or not at all", async () => {
      const give = await newCollection();
      await give(address, 1n, { name: "Tom", description: "<i>A kitten</i>", image: PICTURE });
      await give(address, 2n, { name: "Tracker", image: `${appUrl}/pixel.png` });
      await button(page, "Tracker").waitFor();
      assert.equal(await button(page, "Tom").locator("img").getAttribute("src"), PICTURE);
      assert.equal(await button(page, "Tracker").locator("img").count(), 0);
      await screenshot(page, "assets");
      await button(page, "Tom").click();
      await shows(page, "<i>A kitten</i>");
      await screenshot(page, "collectible");
      await button(page, "Close").click();
      assert.deepEqual([...origins], [url]);
    });

    await step(t, "the payment and its fee are still there under many later transfers, and spam is hidden", async () => {
      await giveTokens(address, 0n);
      const [from] = await chain.getAddresses();
      assert.ok(from);
      for (let gift = 1; gift <= 25; gift++) await chain.request({ method: "eth_sendTransaction", params: [{ from, to: address, value: toHex(parseEther("0.001") * BigInt(gift)) }] });
      await tab(page, "Activity");
      await row(page, "Received 0.025 ETH").waitFor();
      assert.equal(await row(page, "Sent 1 ETH").count(), 0);
      await button(page, "Show older").click();
      assert.match(await row(page, "Sent 1 ETH").innerText(), /Network fee: [\d.]+ TEST/);
      assert.equal(await page.getByRole("listitem").count(), 25 + 6);
      await page.getByLabel("Show likely spam").check();
      await row(page, "Received 0 TEST").getByText("Likely spam").waitFor();
    });

    await step(t, "a collectible can be sent", async () => {
      await tab(page, "Assets");
      await button(page, "Tom").click();
      await button(page, "Send this item").click();
      await page.getByLabel("To", { exact: true }).fill(payee);
      await button(page, "Review").click();
      await button(page, "Send now").click();
      await button(page, "Done").click();
      await tab(page, "Activity");
      await row(page, "Sent item #1 of").getByText(`to ${payee.slice(0, 6).toLowerCase()}`).waitFor();
    });

    await step(t, "a wallet is made only on purpose, and the choice is kept", async () => {
      const wallets = page.getByRole("combobox", { name: "Wallet" });
      await tab(page, "Assets");
      await wallets.press("ArrowDown");
      await button(page, "New wallet").click();
      await screenshot(page, "new-wallet");
      await button(page, "Make a wallet").click();
      await page.getByText(address).waitFor({ state: "detached" });
      const second = await shownAddress(page);
      await page.reload();
      assert.equal(await shownAddress(page), second);
      assert.equal(await wallets.locator("option").count(), 2);
    });

    await step(t, "a failing server leaves the last balances, and says so", async () => {
      await shows(page, "No tokens yet");
      await page.route("**/indexer/**", (route) => route.abort());
      await shows(page, "may be out of date");
      assert.ok(await page.getByText(/^0 ETH$/).isVisible());
      await button(page, "Sign out").click();
      await page.getByLabel("Email").waitFor();
    });
  }));

it("signs in by OIDC from the pop-up, with a key that cannot be read out", () =>
  inBrowser(async (game) => {
    await game.goto(`${appUrl}/example/`);
    const consent = await popupOf(game, () => button(game, "Connect wallet").click());
    const provider = await popupOf(consent, () => button(consent, /^Continue with/).click());
    await provider.locator("[name=username]").fill(crypto.randomUUID());
    await provider.locator("[type=submit]").click();
    await button(consent, "Allow").waitFor();
    const keys = `new Promise((done) => indexedDB.open("keystead").onsuccess = ({ target }) =>
      target.result.transaction("records").objectStore("records").getAll().onsuccess = (read) =>
        done(read.target.result.flatMap((each) => each.credential?.privateKey.extractable ?? [])))`;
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
