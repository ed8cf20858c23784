// An app that installs the SDK from its tarball, and uses it through the WalletAccount of starknet.js.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { it } from "node:test";

import type { Page } from "playwright-core";
import { info, newAddress, newEmail, url } from "../stack.ts";
import { devnet, needsDevnet, STRK, strkOf } from "../user.ts";
import { answering, outcome } from "./dapp.ts";
import { appUrl, button, inBrowser, screenshot, shows, signIn } from "./harness.ts";
import { newApp } from "./tarball.ts";

const SN_MAIN = "0x534e5f4d41494e";
const SN_SEPOLIA = "0x534e5f5345504f4c4941";
const ONE = 10n ** 18n;

const { folder: app, run } = newApp("starknet-app");
writeFileSync(
  `${app}/main.ts`,
  `import { init } from "@keystead/sdk";
  import { createStore } from "@starknet-io/get-starknet-discovery";
  import { RpcProvider, WalletAccount } from "starknet";
  const wallet = init({ appName: "Vault", environment: "sepolia", url: "${url}", sessionParams: {
    allowedMethods: [{ contract: "${STRK}", selector: "transfer" }], spendLimits: [{ token: "native", amount: ${5n * ONE}n }] } });
  const events: unknown[] = [];
  wallet.starknet.on("networkChanged", (chainId) => events.push(chainId));
  const connect = () => WalletAccount.connect(new RpcProvider({ nodeUrl: "${info.starknet?.rpcUrl ?? url}" }), wallet.starknet);
  Object.assign(window, { wallet, events, connect, discovered: createStore({ eip1193Adapters: [] }).getWallets() });`,
);
run("typescript/bin/tsc", "--noEmit --strict --skipLibCheck --module nodenext --target es2022 main.ts");
const [bundle] = buildSync({ entryPoints: [`${app}/main.ts`], bundle: true, write: false }).outputFiles;

async function open(page: Page) {
  await page.goto(`${appUrl}/inbox/`);
  await page.addScriptTag({ content: bundle?.text });
}

const connect = (page: Page) =>
  answering(page, "connect().then((found) => (window.account = found).address)", async (popup) => {
    await signIn(popup, newEmail());
    await shows(popup, "Up to 5 STRK in all, network fees included");
    await button(popup, "Allow").click();
  }) as Promise<string>;

const request = (type: string, params?: unknown) => `wallet.starknet.request(${JSON.stringify({ type, params })})`;
const REFUSED = { code: 113, reason: "USER_REFUSED" };

it("connects, signs, and switches chain when the user agrees", () =>
  inBrowser(async (page) => {
    await open(page);
    assert.deepEqual(await outcome(page, request("wallet_requestAccounts", { silent_mode: true })), []);
    const address = await connect(page);
    assert.match(address, /^0x[\da-f]{64}$/);
    assert.deepEqual(await outcome(page, "account.getPermissions()"), ["accounts"]);
    assert.deepEqual(await page.evaluate("discovered.map(({ name }) => name)"), ["Keystead"]);
    assert.equal(await outcome(page, 'discovered[0].features["standard:connect"].connect({}).then(({ accounts }) => accounts[0].address)'), address);

    const felt = (name: string) => ({ name, type: "felt" });
    const types = { StarkNetDomain: [felt("name"), felt("chainId")], Note: [felt("text")] };
    const typedData = { types, primaryType: "Note", domain: { name: "Vault", chainId: SN_SEPOLIA }, message: { text: "hello", decoy: "unsigned" } };
    const signing = `account.signMessage(${JSON.stringify(typedData)})`;
    const signature = await answering(page, signing, async (popup) => {
      assert.match(await popup.getByRole("region", { name: "You are signing" }).innerText(), /Text\s+hello$/);
      await screenshot(popup, "typed-data");
      await button(popup, "Sign").click();
    });
    const headers = { "X-Access-Key": "dev-access-key", "Content-Type": "application/json" };
    const body = JSON.stringify({ walletAddress: address, typedData, signature });
    assert.deepEqual(await (await fetch(`${url}/rpc/WalletPublic/IsValidTypedDataSignature`, { method: "POST", headers, body })).json(), { isValid: true });

    assert.deepEqual(await outcome(page, 'account.switchStarknetChain("0x1234")'), { code: 112, reason: "NOT_FOUND" });
    assert.equal(await outcome(page, request("wallet_switchStarknetChain", [{ chainId: "sn_sepolia" }])), true);
    assert.deepEqual(await answering(page, `account.switchStarknetChain("${SN_MAIN}")`, (popup) => button(popup, "Refuse").click()), REFUSED);
    assert.deepEqual(await answering(page, `account.switchStarknetChain("${SN_MAIN}")`, (popup) => popup.close()), REFUSED);
    assert.equal(await outcome(page, request("wallet_requestChainId")), SN_SEPOLIA);

    const pending = await answering(page, signing, async () => {
      const switched = await answering(page, request("wallet_switchStarknetChain", [{ chainId: "SN_MAIN" }]), async (popup) => {
        await shows(popup, `${appUrl} wants to switch to Starknet`);
        await button(popup, "Switch").click({ trial: true });
        await screenshot(popup, "switch");
        await button(popup, "Switch").click();
      });
      assert.equal(switched, true);
    });
    assert.deepEqual(pending, REFUSED);
    assert.deepEqual(await page.evaluate("events"), [SN_MAIN]);
    assert.equal(await outcome(page, "account.provider.getChainId()"), SN_MAIN);

    await open(page);
    assert.equal(await outcome(page, request("wallet_requestChainId")), SN_MAIN);
    assert.equal(await outcome(page, "wallet.getSessionStatus()"), "INVALID_SESSION");
    await outcome(page, "wallet.clearSession()");
    assert.deepEqual(await outcome(page, request("wallet_getPermissions")), []);
  }));

it("sends within its session with no prompt, and asks for anything else", needsDevnet, () =>
  inBrowser(async (page) => {
    await open(page);
    const address = await connect(page);
    await devnet("devnet_mint", { address, amount: 1e19, unit: "FRI" });
    const payee = newAddress();
    const call = (entrypoint: string, amount: bigint) => `account.execute({ contractAddress: "${STRK}", entrypoint: "${entrypoint}", calldata: ["${payee}", "${amount}", "0x0"] })`;

    assert.match(JSON.stringify(await outcome(page, call("transfer", 3n * ONE))), /transaction_hash":"0x[\da-f]{64}"/);
    assert.deepEqual(await outcome(page, call("transfer", 3n * ONE)), { code: 163, reason: "CALL_NOT_ALLOWED" });
    assert.equal(await strkOf(payee), 3n * ONE);
    const approved = await answering(page, call("approve", ONE), async (popup) => {
      await shows(popup, "Up to 1 STRK");
      await screenshot(popup, "invoke");
      await button(popup, "Send").click();
    });
    assert.match(JSON.stringify(approved), /transaction_hash/);

    const abandoned = await answering(page, call("approve", 1n), async (popup) => {
      await popup.route("**/TransactionStatus", (route) => route.abort());
      await button(popup, "Send").click();
      await shows(popup, "Closing this window does not stop it");
      await popup.close();
    });
    assert.match(JSON.stringify(abandoned), /transaction_hash":"0x[\da-f]{64}"/);

    const asking = `wallet.requestConnection({ callbackData: "x", approvalRequests: [{ tokenAddress: "${STRK}", spender: "0x3002", amount: "${2n * ONE}" }] })`;
    const again = await answering(page, `${asking}.then((result) => [result.callbackData, result.approvalTransactionHash])`, async (popup) => {
      await shows(popup, "Let this address take 2 STRK");
      await button(popup, "Allow").click({ trial: true });
      await screenshot(popup, "consent-starknet");
      await button(popup, "Allow").click();
    });
    assert.match(String(again), /^x,0x[\da-f]{64}$/);
  }));
