// The local stack's API reference.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";
import { url } from "../stack.ts";
import { button, inBrowser, shows } from "./harness.ts";

const FILES = {
  "Wallet API": "auth-service/src/main/resources/META-INF/openapi.yaml",
  "Indexer API": "indexer-service/src/main/resources/META-INF/openapi.yaml",
  "Trustlist API": "trustlist-service/src/main/resources/META-INF/openapi.yaml",
  Events: "docs/reference/asyncapi.yaml",
  "Server API": "auth-service/src/main/resources/META-INF/server-openapi.yaml",
};

it("lists every operation and event, sends a request to this stack, and contacts no other host", () =>
  inBrowser(async (page) => {
    const origins = new Set<string>();
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    await page.setViewportSize({ width: 1280, height: 900 });
    await page.goto(url);
    await page.getByRole("link", { name: "API reference" }).click();

    for (const [name, file] of Object.entries(FILES)) {
      await page.getByRole("link", { name }).click();
      await page.getByRole("heading", { name: new RegExp(`Keystead ${name}`, "i") }).waitFor();
      const described = readFileSync(file, "utf8").match(/^ {4}(get|post|put|patch|delete):|^ +- io\.keystead\./gm) ?? [];
      await page.locator(".opblock").nth(described.length - 1).waitFor();
      assert.equal(await page.locator(".opblock").count(), described.length, name);
      if (name === "Events") {
        await page.locator(".opblock-summary-control", { hasText: "payout.row.paid" }).click();
        await shows(page, '"payoutId"');
      }
    }
    if (process.env.ALL_SCREENS !== undefined) await page.screenshot({ path: "acceptance-tests/target/screens/api-reference.png" });

    await button(page, "Authorize").click();
    await page.getByLabel("Username").fill("dev");
    await page.getByLabel("Password").fill("dev-server-key");
    await page.keyboard.press("Enter");
    await button(page, "Close").last().click();
    await page.locator(".opblock-summary-control", { hasText: "List wallets" }).click();
    await button(page, "Try it out").click();
    const [reply] = await Promise.all([page.waitForResponse(/\/server\/v1\/wallets/), button(page, "Execute").click()]);
    assert.equal(reply.status(), 200);
    assert.deepEqual([...origins], [url]);
  }));
