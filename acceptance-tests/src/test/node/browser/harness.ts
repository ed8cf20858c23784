// Chromium, with a new profile for each test, and able to reach only this machine.
import assert from "node:assert/strict";
import { after } from "node:test";
import { chromium, type Page } from "playwright-core";
import { url } from "../stack.ts";
import { fromMail } from "../user.ts";

export const appUrl = url.replace("127.0.0.1", "localhost");

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--no-proxy-server", "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
after(() => browser.close());

/** A script error, or a breach of a page's content security policy, fails the test. */
export async function inBrowser(work: (page: Page) => Promise<void>) {
  const context = await browser.newContext({ viewport: { width: 400, height: 760 }, locale: "en-GB", deviceScaleFactor: 1.5 });
  const faults: string[] = [];
  context.setDefaultTimeout(30_000);
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  try {
    await work(await context.newPage());
    assert.deepEqual(faults, []);
  } catch (failure) {
    for (const page of context.pages()) console.log(page.url(), await page.locator("body").innerText(), faults);
    throw failure;
  } finally {
    await context.close();
  }
}

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const shows = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();

export async function screenshot(page: Page, name: string) {
  assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"), `${name} is wider than a phone`);
  await page.screenshot({ path: `acceptance-tests/target/screens/${name}.png` });
}

export async function popupOf(page: Page, action: () => Promise<unknown>) {
  const [popup] = await Promise.all([page.waitForEvent("popup"), action()]);
  return popup;
}

/** By keyboard alone. */
export async function signIn(page: Page, email: string) {
  await page.getByLabel("Email").fill(email);
  await page.keyboard.press("Enter");
  await page.getByLabel("Code").waitFor();
  await page.keyboard.type(await fromMail(email, /^(\d{6})/));
  await page.keyboard.press("Enter");
}
