// The example shop, built by Vite against the SDK's tarball.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { after, it } from "node:test";
import { erc20Abi, type Address } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { createSiweMessage } from "viem/siwe";
import { chain, etherOf, info, newEmail, token, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { button, inBrowser, screenshot, shows } from "./harness.ts";
import { newApp } from "./tarball.ts";

const app = newApp("shop");
cpSync("examples/shop", app.folder, { recursive: true, filter: (file) => !/node_modules|dist$/.test(file) });
app.run("vite/bin/vite.js", "build --logLevel error");

const probe = createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = probe.address() as AddressInfo;
await new Promise((closed) => probe.close(closed));
const backend = spawn("node", ["--import", "tsx", "backend.ts"], { cwd: app.folder, env: { ...process.env, KEYSTEAD_URL: url, PORT: String(port) }, stdio: ["ignore", "pipe", "inherit"] });
after(() => backend.kill());
await Promise.race([once(backend.stdout, "data"), once(backend, "exit")]);
const shopUrl = `http://localhost:${port}`;

async function signInTo(body: object) {
  const post = (path: string, sent: object) => fetch(`http://127.0.0.1:${port}/api/${path}`, { method: "POST", headers: { Origin: shopUrl }, body: JSON.stringify(sent) });
  const { nonce } = (await (await post("nonce", {})).json()) as { nonce: string };
  const account = privateKeyToAccount(generatePrivateKey());
  const message = createSiweMessage({ address: account.address, chainId: info.evm.chainId, domain: `localhost:${port}`, uri: shopUrl, nonce, version: "1", ...body });
  const signed = { message, signature: await account.signMessage({ message }) };
  return [(await post("sign-in", signed)).status, (await post("sign-in", signed)).status];
}

it("signs in with its own form, and approves and buys in one transaction that costs no gas", () =>
  inBrowser(async (page) => {
    page.on("popup", () => assert.fail("The shop opened a window"));
    await page.goto(shopUrl);
    const email = newEmail();
    await page.getByLabel("Email").fill(email);
    await button(page, "Email me a code").click();
    await page.getByLabel("Code sent to").waitFor();
    await page.reload();
    await page.getByLabel(`Code sent to ${email}`).fill(await fromMail(email, /^(\d{6})/));
    await button(page, "Sign in").click();
    const address = /0x\w{40}/.exec(await page.getByText("The shop knows you as").innerText())?.[0] as Address;

    await button(page, "Buy Black tea").click();
    assert.match(await page.getByRole("alert").innerText(), /balance|holds/i);
    await button(page, "Get 20 TEST").click();
    await shows(page, "You have 20 TEST");
    const fromBlock = (await chain.getBlockNumber()) + 1n;
    await button(page, "Buy Black tea").click();
    await shows(page, "Black tea, 10 TEST. You own 1.");
    await shows(page, "You have 10 TEST");
    await screenshot(page, "shop");

    const [approvals, payments] = await Promise.all([
      chain.getContractEvents({ address: token, abi: erc20Abi, eventName: "Approval", args: { owner: address }, fromBlock }),
      chain.getContractEvents({ address: token, abi: erc20Abi, eventName: "Transfer", args: { from: address }, fromBlock }),
    ]);
    assert.deepEqual(payments.map(({ args, transactionHash }) => [args.to, args.value, transactionHash]), [[info.evm.shop, 10_000_000n, approvals[0]?.transactionHash]]);
    assert.equal(await etherOf(address), 0n);

    await page.reload();
    await shows(page, `The shop knows you as ${address}`);
    await button(page, "Sign out").click();
    await page.getByLabel("Email").waitFor();
  }));

it("has a backend that takes a sign-in message once, and only for its own domain, chain, nonce and signer", async () => {
  assert.deepEqual(await signInTo({}), [200, 401]);
  for (const wrong of [{ domain: "other.example" }, { chainId: 1 }, { nonce: "madeupnonce" }, { address: token }, { expirationTime: new Date(1000) }]) {
    assert.deepEqual(await signInTo(wrong), [401, 401], JSON.stringify(wrong));
  }
});
