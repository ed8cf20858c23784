// Chromium, with a new profile for each test, and able to reach only this machine.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { after } from "node:test";
import type { AxeResults } from "axe-core";
import { chromium, type BrowserContext, type Page } from "playwright-core";
import { url } from "../stack.ts";
import { fromMail } from "../user.ts";

const PHONE = { width: 400, height: 760 };
const DESKTOP = { width: 1280, height: 800 };

export const appUrl = url.replace("127.0.0.1", "localhost");

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--no-proxy-server", "--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
after(() => browser.close());

const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** With WALLET_PAGES or CONSOLE_PAGES, that page's scripts and styles come from that folder, so a change to them needs no new stack. */
async function useBuiltPages(context: BrowserContext) {
  for (const [page, folder] of Object.entries({ wallet: process.env.WALLET_PAGES, console: process.env.CONSOLE_PAGES })) {
    if (folder === undefined) continue;
    await context.route(new RegExp(`/${page}/.*\\.(js|css)$`), (route) => route.fulfill({ path: folder + new URL(route.request().url()).pathname.slice(page.length + 1) }));
  }
}

/** A script error, or a breach of a page's content security policy, fails the test. Errors on the pages of `foreignOrigin` are not ours. */
export async function inBrowser(work: (page: Page) => Promise<void>, { foreignOrigin }: { foreignOrigin?: string } = {}) {
  const context = await browser.newContext({ viewport: PHONE, locale: "en-GB" });
  const faults: string[] = [];
  context.setDefaultTimeout(30_000);
  await useBuiltPages(context);
  context.on("weberror", (error) => new URL(error.page()?.url() ?? url).origin !== foreignOrigin && faults.push(error.error().message));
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

async function accessibilityFaults(page: Page, rules?: string[]) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe);
  const { violations } = await page.evaluate<AxeResults>(`axe.run(${JSON.stringify({ resultTypes: ["violations"], runOnly: rules })})`);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/**
 * Checks that the screen fits a phone and passes axe-core in light and dark. With ALL_SCREENS it saves a picture of each, on a phone
 * and on a desktop.
 */
export async function screenshot(page: Page, name: string) {
  const save = (variant: string) => page.screenshot({ path: `acceptance-tests/target/screens/${name}${variant}.png`, fullPage: true });
  assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"), `${name} is wider than a phone`);
  assert.deepEqual(await accessibilityFaults(page), [], name);
  const keepsPictures = process.env.ALL_SCREENS !== undefined;
  if (keepsPictures) await save("");
  await page.emulateMedia({ colorScheme: "dark" });
  assert.deepEqual(await accessibilityFaults(page, ["color-contrast"]), [], `${name} in the dark`);
  if (keepsPictures) {
    const phone = page.viewportSize() ?? PHONE;
    await save("-dark");
    await page.setViewportSize(DESKTOP);
    await save("-desktop-dark");
    await page.emulateMedia({ colorScheme: "light" });
    await save("-desktop");
    await page.setViewportSize(phone);
  }
  await page.emulateMedia({ colorScheme: "light" });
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
