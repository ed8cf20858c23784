import assert from "node:assert/strict";
import { it } from "node:test";
import pg from "pg";
import type { Page } from "playwright-core";
import { ec, hash } from "starknet";
import { encodeFunctionData, type Hex } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { KeysteadClient } from "../../../../../sdk/src/client/client.ts";
import { getJson, giveTokens, newAddress, newEmail, token, tokenAbi, tokensOf, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { appUrl, button, inBrowser, popupOf, screenshot, shows, signIn } from "./harness.ts";

const ARGENT_CLASS = "0x036078334509b514626504edc9fb252328d1a240e4e948bef8d0c08dff45927f";

const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const open = (page: Page, tab: string) => page.getByRole("link", { name: tab }).click();
const linkAbout = (guardian: string, words: string) => fromMail(guardian, new RegExp(`${words}.*?(http\\S+/wallet/approve/\\S+)`, "s"));

/** Another device of the user. */
async function deviceOf(projectId: string, email: string) {
  const client = new KeysteadClient({ url, projectId, accessKey: `${projectId}-access-key`, network: "local" });
  await client.startEmailAuth({ email });
  const { wallet } = await client.completeEmailAuth({ code: await fromMail(email, /^(\d{6})/) });
  return { client, wallet };
}

async function answer(guardian: string, words: string, choice: "approve" | "reject" | "lock") {
  const body = JSON.stringify({ token: new URL(await linkAbout(guardian, words)).hash.slice(1) });
  assert.equal((await fetch(`${url}/v1/approvals/${choice}`, { method: "POST", body })).status, 200);
}

async function look(page: Page, name: string) {
  await page.getByText("Loading…").first().waitFor({ state: "hidden" });
  await screenshot(page, name);
}

async function sql(statement: string, argument: string) {
  const database = new pg.Client((await getJson<{ postgresUrl: string }>(`${url}/dev/info`)).postgresUrl);
  await database.connect();
  await database.query(statement, [argument]).finally(() => database.end());
}

/** A page whose timers the test moves on, so that it never waits for the next refresh. */
async function signedIn(page: Page, projectId: string, email: string, tab: string) {
  await page.clock.install();
  await page.goto(`${url}/wallet/?project=${projectId}#${tab}`);
  await signIn(page, email);
  await page.getByRole("navigation").waitFor();
}

async function comesToShow(page: Page, text: string | RegExp) {
  const found = page.getByText(text).first();
  for (let round = 0; round < 60 && !(await found.isVisible()); round++) {
    await page.clock.fastForward(15_000);
    await found.waitFor({ timeout: 500 }).catch(() => undefined);
  }
  await found.waitFor();
}

const storedRecord = (page: Page, name: string, read: string) =>
  page.evaluate(`new Promise((done) => indexedDB.open("keystead").onsuccess = ({ target }) =>
    target.result.transaction("records").objectStore("records").get(${JSON.stringify(name)}).onsuccess = ({ target: { result } }) => done(${read}))`);

async function exportKeys(page: Page, email: string) {
  await button(page, "Export the key").click();
  await button(page, "Ask to export").click();
  await answer(email, "private key", "approve");
  await comesToShow(page, "nobody can see or record");
  return shownKeys(page);
}

async function shownKeys(page: Page) {
  await button(page, "Show the key").click();
  await button(page, "Hide").waitFor();
  return (await card(page, "Export the private key").getByText(/^0x[\da-f]{64}$/).allInnerTexts()) as Hex[];
}

it("follows requests from the owner's page to the guardians' and back, through a lock", () =>
  inBrowser(async (page) => {
    const [email, payee] = [newEmail(), newAddress()];
    const [first, second, third] = [newEmail(), newEmail(), newEmail()];
    const { client, wallet } = await deviceOf("allowing", email);
    const pay = (amount: bigint) =>
      client.sendTransaction({
        to: token,
        data: encodeFunctionData({ abi: tokenAbi, functionName: "transfer", args: [payee, amount] }),
        until: ({ state }) => state === "held" || state === "executed",
      });
    await giveTokens(wallet.address as Hex, 2000_000_000n);
    await pay(120_500_000n);
    await signedIn(page, "allowing", email, "protection");

    const allowances = card(page, "Allowances");
    await allowances.getByText("379.5 TEST left of 500 TEST in any 24 hours").waitFor();
    await allowances.getByLabel("New allowance in TEST").fill("200");
    await page.keyboard.press("Enter");
    await allowances.getByText("79.5 TEST left of 200 TEST").waitFor();
    await allowances.getByLabel("New allowance in TEST").fill("1,000.5");
    await page.keyboard.press("Enter");
    await button(page, /^Cancel the request: Allow up to 1,?000.5 TEST/).click();
    await card(page, "Finished requests").getByText("The request was cancelled").waitFor();
    await button(page, "Clear this list").click();

    await page.getByLabel("Name", { exact: true }).fill("<b>Savings</b>");
    await page.getByLabel("Address", { exact: true }).fill(newAddress());
    await button(page, "Ask to add contact").click();
    await answer(email, "Trust 0x", "approve");
    await comesToShow(page, "Approved. It is now in effect.");
    await button(page, "Remove <b>Savings</b>").click();
    await shows(page, "No contacts");
    await button(page, "Stop following").click();
    await button(page, "Ask to follow").click();
    await comesToShow(page, `We sent a link to your own email, ${email}`);

    await page.getByLabel("New guardians").fill(`${first}, grandma`);
    await button(page, "Ask to replace guardians").click();
    await shows(page, "“grandma” is not an email address");
    await page.getByLabel("New guardians").fill(`${first}, ${second} ${third}`);
    await button(page, "Ask to replace guardians").click();
    await card(page, "Guardians").getByRole("alert").getByText(/^Follow trustlist/).waitFor();
    await look(page, "protection");
    await button(page, "Ask anyway").click();
    await answer(email, "Replace the wallet's guardians", "approve");
    await comesToShow(page, "Cancelled, because your guardians changed while it waited");
    await page.reload();
    await shows(page, "Cancelled, because your guardians changed while it waited");

    await pay(900_000_000n);
    const guardian = await page.context().newPage();
    await guardian.goto(await linkAbout(first, "Send 900 TEST"));
    await button(guardian, "Approve").waitFor();
    const visible = await guardian.locator("main").innerText();
    assert.match(visible, new RegExp(`^This is the wallet of ${email}\\..*\\s+Send 900 TEST to 0x[^]*${payee}`));
    assert.doesNotMatch(visible, /0 ETH|a9059cbb/);
    await look(guardian, "guardian");
    await guardian.getByText("Technical details").click();
    await shows(guardian, "0xa9059cbb");
    await button(guardian, "Approve").click();
    await shows(guardian, "The other guardians have yet to decide");
    await guardian.close();
    await comesToShow(page, "1 of 2 needed approvals");
    await card(page, "Waiting requests").getByRole("listitem").filter({ hasText: new RegExp(`^${first}Approved$`) }).waitFor();
    await look(page, "protection-waiting");

    await answer(second, "Send 900 TEST", "lock");
    await comesToShow(page, "A guardian locked your wallet");
    await look(page, "signed-out-by-lock");
    await signIn(page, email);
    await shows(page, `Your guardian ${second} locked it`);
    await look(page, "locked");
    await button(page, "Ask to unlock it").click();
    await Promise.all([first, third].map((each) => answer(each, "Unlock the wallet", "approve")));
    await comesToShow(page, "Your wallet is unlocked");
    assert.equal(await tokensOf(payee), 120_500_000n);
  }));

it("exports a key that gives the wallet's address, and tells an idle device that its sign-in has ended", () =>
  inBrowser(async (page) => {
    const email = newEmail();
    const { client, wallet } = await deviceOf("dev", email);
    await signedIn(page, "dev", email, "protection");

    await button(page, "Export the key").click();
    await shows(page, "can take everything in this wallet");
    await look(page, "export-warning");
    await button(page, "Ask to export").click();
    await shows(page, await fromMail(email, /the key that ends in (\w{24})/));
    assert.equal(await storedRecord(page, `export ${wallet.id}`, "result.keys.privateKey.extractable"), false);
    await answer(email, "private key", "approve");
    await page.reload();
    await button(page, "Show the key").waitFor();
    await look(page, "export-approved");
    const [key, ...others] = await shownKeys(page);
    assert.ok(key && others.length === 0);
    assert.equal(privateKeyToAddress(key), wallet.address);
    assert.equal(await storedRecord(page, `export ${wallet.id}`, "result === undefined"), true);
    assert.equal(await card(page, "Waiting requests").count(), 0);
    await look(page, "export-shown");
    await page.clock.fastForward(60_000);
    await button(page, "Show again").waitFor();
    assert.ok(!(await page.content()).includes(key.slice(2)));
    await button(page, "Done").click();
    await button(page, "Export the key").waitFor();

    await open(page, "Access");
    const devices = card(page, "Signed-in devices");
    await devices.getByRole("listitem").filter({ hasText: /Chrome on \w+ This device/ }).waitFor();
    await devices.getByRole("listitem").filter({ hasText: /An app or unknown browser.*Last used/ }).waitFor();
    await look(page, "access");
    const [browser] = (await client.listAccess()).filter(({ isCaller }) => !isCaller);
    await client.revokeAccess({ targetCredentialId: browser?.credentialId ?? "" });
    await comesToShow(page, "Another device on your account signed this one out");
    await page.reload();
    await shows(page, "Another device on your account signed this one out");
    assert.equal(await page.getByText("New here?").count(), 0);
    assert.equal(await page.getByLabel("Email").inputValue(), email);

    await button(page, "Email me a code").click();
    await page.getByLabel("Code").waitFor();
    const older = await fromMail(email, /^(\d{6})/);
    await button(page, "Send a new code").click();
    await shows(page, "We sent a new code");
    await page.reload();
    await page.getByLabel("Code").fill(older);
    await page.keyboard.press("Enter");
    await shows(page, "That code is wrong. You have 4 more tries.");
    await look(page, "code");
    await page.getByLabel("Code").fill(await fromMail(email, /^(\d{6})/));
    await page.keyboard.press("Enter");

    await button(page, /^Sign out An app or unknown browser/).click();
    await button(page, /^Sign out An app or unknown browser/).waitFor({ state: "hidden" });
    await assert.rejects(client.listWallets(), { code: 7207 });
    await sql("insert into signing.wallet_guard (wallet_id, locked_by_operator) values ($1, true)", wallet.id);
    await comesToShow(page, "The operator of this service locked it");
    assert.equal(await button(page, "Ask to unlock it").count(), 0);
    await sql("update auth.credentials set expires_at = now() where user_id = (select id from auth.users where subject = $1)", email);
    await comesToShow(page, "Your sign-in on this device has expired");
  }));

it("exports the two keys that a Starknet wallet's address is made from", () =>
  inBrowser(async (page) => {
    const email = newEmail();
    const { client } = await deviceOf("dev", email);
    const [wallet] = await client.walletsOfType("starknet");
    await signedIn(page, "dev", email, "protection");
    const networks = page.getByRole("combobox", { name: "Network" });
    await networks.selectOption({ label: await networks.getByRole("option", { name: /^Starknet/ }).innerText() });

    const [owner = "", cosigner = ""] = (await exportKeys(page, email)).map((key) => ec.starkCurve.getStarkKey(key));
    const address = hash.calculateContractAddressFromHash(owner, ARGENT_CLASS, [0, owner, 0, 0, cosigner], 0);
    assert.equal(BigInt(address), BigInt(wallet.address));
    await look(page, "export-starknet");
  }));

it("shows the local provider's form, and tells its user who has no email how to get a guardian", () =>
  inBrowser(async (page) => {
    const subject = crypto.randomUUID();
    async function logIn() {
      const provider = await popupOf(page, () => button(page, "Continue with a test account").click());
      await provider.locator("[name=username]").fill(subject);
      await provider.locator("[type=submit]").click();
      await shows(page, "You have no guardian");
    }
    await page.goto(`${url}/wallet/?project=guarded#protection`);
    await logIn();
    await button(page, "Export the key").click();
    await button(page, "Ask to export").click();
    await card(page, "Export the private key").getByText("you have no guardian yet").waitFor();
    await page.getByLabel("New guardians").fill(newEmail());
    await button(page, "Add guardians").click();
    await shows(page, "You have no guardian to ask, so this only has to wait");

    await button(page, "Sign out").click();
    await logIn();
    await button(page, /^Cancel the request: Replace/).waitFor();
  }));

it("changes account in the pop-up, and mistypes the address on the way", () =>
  inBrowser(async (game) => {
    const [first, second] = [newEmail(), newEmail()];
    await game.goto(`${appUrl}/example/`);
    const popup = await popupOf(game, () => button(game, "Connect wallet").click());
    await signIn(popup, first);
    await button(popup, "Allow").waitFor();
    await shows(popup, first);
    await look(popup, "account-menu");
    await button(popup, "Use another account").click();

    const sendTo = (email: string) => popup.getByLabel("Email").fill(email).then(() => popup.keyboard.press("Enter"));
    await sendTo("ada@example");
    await shows(popup, "We cannot send a code to that address");
    await sendTo(newEmail());
    await button(popup, "Change address").click();
    await signIn(popup, second);
    await button(popup, "Allow").waitFor();
    await shows(popup, second);
  }));

it("fits the trustlists page to a phone", () =>
  inBrowser(async (page) => {
    const dapp = newAddress();
    const headers = { "X-Access-Key": "hasty-access-key", Authorization: "Bearer hasty-admin-token", "Content-Type": "application/json" };
    const body = JSON.stringify({ dapp, filter: "none", label: "An exchange with a long name" });
    assert.equal((await fetch(`${url}/trustlists/v1/networks/local/lists/0/entries`, { method: "POST", headers, body })).status, 201);
    await page.goto(`${url}/trustlists/#key=hasty-access-key&network=local`);
    await shows(page, dapp);
    assert.ok(await page.evaluate(`[...document.querySelectorAll("td")].every((cell) => cell.getBoundingClientRect().right <= innerWidth)`));
    await look(page, "trustlists");
  }));

it("a user adds a second address on the Access tab, and asks to remove the first", () =>
  inBrowser(async (page) => {
    const [email, second] = [newEmail(), newEmail()];
    await page.goto(`${url}/wallet/?project=guarded#access`);
    await signIn(page, email);
    const row = (address: string, state: string) => card(page, "Ways to sign in").getByRole("listitem").filter({ hasText: `${address} ${state}` });
    await row(email, "Active").waitFor();
    assert.equal(await button(page, `Remove ${email}`).count(), 0);

    await page.getByLabel("Another address to sign in with").fill(second);
    await button(page, "Send a code").click();
    await page.getByLabel("The code that we sent").fill(await fromMail(second, /^(\d{6})/));
    await button(page, "Add this address").click();
    await row(second, "Not active yet").waitFor();
    await look(page, "identities");
    await answer(email, "Add sign-in", "approve");

    await button(page, `Remove ${email}`).click();
    await row(email, "Being removed").waitFor();
    await button(page, `Keep ${email}`).click();
    await row(email, "Active").waitFor();
    await shows(page, `Your default guardian stays ${email}.`);
  }));
