// MetaMask's test dapp, as it is published. It finds the wallet by EIP-6963, and every request is answered in the pop-up.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { after, it } from "node:test";
import type { Page } from "playwright-core";
import { parseEther, type Address } from "viem";
import { chain, etherOf, eventually, giveEther, newEmail } from "../stack.ts";
import { walletScript } from "./dapp.ts";
import { button, inBrowser, popupOf, screenshot, shows, signIn } from "./harness.ts";

const DIST = "node_modules/@metamask/test-dapp/dist";
const files = readdirSync(DIST);
const site = createServer((request, response) => {
  const name = files.find((file) => `/${file}` === request.url) ?? "index.html";
  response.setHeader("Content-Type", { html: "text/html", js: "text/javascript", css: "text/css" }[name.split(".").at(-1) ?? ""] ?? "image/svg+xml");
  response.end(readFileSync(`${DIST}/${name}`));
}).listen(0, "127.0.0.1");
after(() => site.close());
await once(site, "listening");
const dappUrl = `http://localhost:${(site.address() as AddressInfo).port}`;

it("connects, signs, sends, deploys and sends a batch", () =>
  inBrowser(
    async (page) => {
      const holds = (id: string, text: string | RegExp) => page.locator(`#${id}`).filter({ hasText: text }).waitFor({ state: "attached" });
      const ask = (id: string) => popupOf(page, () => page.locator(`#${id}`).click());
      const agree = async (id: string, label: string, look?: (popup: Page) => Promise<unknown>) => {
        const popup = await ask(id);
        await look?.(popup);
        await Promise.all([popup.waitForEvent("close"), button(popup, label).click()]);
      };
      // This dapp disables its buttons for any provider without the flag.
      await page.addInitScript(walletScript({ appName: "Test dapp", isMetaMask: true }));
      await page.goto(dappUrl);
      await page.getByRole("button", { name: "Use Keystead" }).click();
      await agree("connectButton", "Connect", async (popup) => {
        await signIn(popup, newEmail());
        await shows(popup, "It cannot sign or send anything without asking you");
        await screenshot(popup, "share-address");
      });
      await holds("accounts", /0x\w{40}/);
      await holds("chainId", "0x7a69");
      const address = (await page.locator("#accounts").innerText()) as Address;
      const signer = new RegExp(address, "i");
      await giveEther(address, parseEther("5"));

      await agree("personalSign", "Sign", (popup) => shows(popup, "Example `personal_sign` message").then(() => screenshot(popup, "message")));
      await page.locator("#personalSignVerify").click();
      await holds("personalSignVerifyECRecoverResult", signer);
      await holds("personalSignVerifySigUtilResult", signer);
      for (const version of ["V3", "V4"]) {
        await agree(`signTypedData${version}`, "Sign", (popup) => shows(popup, "Hello, Bob!"));
        await page.locator(`#signTypedData${version}Verify`).click();
        await holds(`signTypedData${version}VerifyResult`, signer);
      }
      await page.locator("#ethSign").click();
      await holds("ethSign", "does not support eth_sign");

      await agree("siweResources", "Sign in", (popup) => shows(popup, "ipfs://").then(() => screenshot(popup, "sign-in-message")));
      await holds("siweResult", /0x\w{130}/);
      const foreign = await ask("siweBadDomain");
      await shows(foreign, "asked you to sign in to metamask.badactor.io");
      await screenshot(foreign, "foreign-sign-in");
      await holds("siweResult", "is for metamask.badactor.io");
      await foreign.close();

      await agree("sendEIP1559Button", "Send");
      await eventually(async () => assert.notEqual(await chain.getCode({ address }), undefined));
      await agree("deployButton", "Send", (popup) => button(popup, "Send").click({ trial: true }).then(() => screenshot(popup, "deploy")));
      await holds("contractStatus", "Deployed");
      await agree("depositButton", "Send");
      await holds("contractStatus", "Deposit completed");
      assert.ok((await etherOf(address)) < parseEther("1.1"));

      await page.locator("#eip5792GetCapabilitiesButton").click();
      await holds("eip5792GetCapabilitiesResult", /"0x7a69":\s*{\s*"atomic":\s*{\s*"status": "supported"/);
      await agree("eip5792SendCallsButton", "Send", (popup) => shows(popup, "steps as one transaction"));
      await eventually(async () => {
        await page.locator("#eip5792GetCallsStatusButton").click();
        assert.match((await page.locator("#eip5792GetCallsStatusResult").textContent()) ?? "", /"status": 200[^]*"atomic": true[^]*"transactionHash"/);
      });
    },
    { foreignOrigin: dappUrl },
  ));
