// Opens a guardian's link in headless Chromium, presses one button, and prints what the page says before and after.
import assert from "node:assert/strict";
import { chromium } from "playwright-core";

const { CHROMIUM, LINK, BUTTON } = process.env;
assert.ok(CHROMIUM && LINK && BUTTON);

const browser = await chromium.launch({
  executablePath: CHROMIUM,
  args: ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
try {
  const page = await browser.newPage({ viewport: { width: 420, height: 860 } });
  const button = page.getByRole("button", { name: BUTTON, exact: true });
  const status = page.getByRole("status").filter({ hasText: /./ });

  const response = await page.goto(LINK);
  assert.match(response?.headers()["content-security-policy"] ?? "", /frame-ancestors 'none'/);
  await button.waitFor();
  await page.reload();
  await button.waitFor();
  console.log(await page.locator("main").innerText());
  await page.screenshot({ path: "acceptance-tests/target/approval-page.png" });

  await button.click();
  await button.waitFor({ state: "hidden" });
  console.log(`After the click: ${await status.innerText()}`);

  await page.reload();
  console.log(`After a reload: ${await status.innerText()}`);
  assert.equal(await page.getByRole("button").count(), 0);
} finally {
  await browser.close();
}
