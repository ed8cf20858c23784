// The EIP-1193 provider that asks in the pop-up, and what an app is told when the window or the app itself goes away.
import assert from "node:assert/strict";
import { it } from "node:test";
import type { Page } from "playwright-core";
import { encodeFunctionData, erc20Abi, toEventSelector, toHex, verifyMessage, type Address, type Hex } from "viem";
import { chain, eventually, giveTokens, info, newAddress, newEmail, token, tokensOf, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { answering, bundle, connectNewUser, openDapp, outcome, rpc } from "./dapp.ts";
import { button, inBrowser, popupOf, screenshot, shows, signIn } from "./harness.ts";

const LOCAL = "0x7a69";
const REFUSED = { code: 4001, reason: "USER_REFUSED" };
const libraries = bundle(`
  import { connect, createConfig, disconnect, getConnection, signMessage, switchChain } from "@wagmi/core";
  import { BrowserProvider, Contract } from "ethers";
  import { custom } from "viem";
  import { base, foundry } from "viem/chains";
  import { keystead } from "./sdk/src/wagmi.ts";
  const transports = { [foundry.id]: custom(ethereum), [base.id]: custom(ethereum) };
  const configWith = (connectors) => createConfig({ chains: [foundry, base], connectors, transports, storage: null });
  Object.assign(window, { connect, disconnect, getConnection, signMessage, switchChain, BrowserProvider, Contract, keystead, configWith });`);

const transfer = (to: Address, amount: bigint) => ({ to: token, data: encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [to, amount] }) });
const sessionOf = (amount: string) => ({
  sessionParams: { allowedMethods: [{ contract: token, selector: "transfer(address,uint256)" }], spendLimits: [{ token, amount }] },
});
const allowanceOf = (owner: Address, spender: Address) => chain.readContract({ address: token, abi: erc20Abi, functionName: "allowance", args: [owner, spender] });
const click = (label: string) => (popup: Page) => button(popup, label).click();

/** Closes the window once the server has answered the method, and before the window hears that. */
const closingAfter = (method: string, label: string) => async (popup: Page) => {
  await button(popup, label).waitFor();
  // This is done in the page, because closing it releases a request that the test holds, and a slow close leaves time for its next step.
  await popup.evaluate(`{
    const send = window.fetch;
    window.fetch = async (resource, options) => {
      const response = await send(resource, options);
      if (!response.url.endsWith("/rpc/Wallet/${method}")) return response;
      window.close();
      return new Promise(() => {});
    };
    undefined;
  }`);
  await Promise.all([popup.waitForEvent("close"), button(popup, label).click()]);
};

async function appsOf(page: Page, project = "dev") {
  const wallet = await page.context().newPage();
  await wallet.goto(`${url}/wallet/?project=${project}#access`);
  await shows(wallet, "This device");
  const count = await wallet.getByRole("button", { name: "Revoke Dapp" }).count();
  await wallet.close();
  return count;
}

it("works with wagmi and ethers, and gives the standard events and errors", () =>
  inBrowser(async (page) => {
    await openDapp(page);
    await page.addScriptTag({ content: libraries });
    assert.deepEqual(await page.evaluate("configWith([keystead(wallet)]).connectors.map(({ id }) => id)"), ["keystead"]);
    assert.deepEqual(await page.evaluate("(window.config = configWith([])).connectors.map(({ id }) => id)"), ["io.keystead"]);
    assert.deepEqual(await outcome(page, rpc("personal_sign", "0x00", token)), { code: 4100 });

    const [address] = (await answering(page, "connect(config, { connector: config.connectors[0] }).then(({ accounts }) => accounts)", async (popup) => {
      await signIn(popup, newEmail());
      await button(popup, "Connect").click();
    })) as [Address];
    const signature = (await answering(page, 'signMessage(config, { message: "hello" })', click("Sign"))) as Hex;
    assert.ok(await verifyMessage({ address, message: "hello", signature }));
    assert.deepEqual(await answering(page, rpc("personal_sign", "0x00", address), click("Refuse")), REFUSED);

    const payee = newAddress();
    await giveTokens(address, 100n);
    const paying = `new BrowserProvider(ethereum).getSigner().then((signer) => new Contract("${token}", ["function transfer(address, uint256)"], signer).transfer("${payee}", 7))`;
    assert.equal(await answering(page, `${paying}.then((sent) => sent.wait()).then(({ status }) => status)`, click("Send")), 1);
    assert.equal(await tokensOf(payee), 7n);

    const overdrawn = await answering(page, rpc("eth_sendTransaction", transfer(payee, 1000n)), click("Close"));
    assert.match(JSON.stringify(overdrawn), /"code":(3|-32003)\b/);
    assert.deepEqual(await outcome(page, rpc("eth_sendTransaction", { to: "0x1234" })), { code: -32602, reason: "INVALID_REQUEST", field: "to" });
    assert.deepEqual(await outcome(page, rpc("eth_sendRawTransaction", "0x00")), { code: 4200 });
    assert.deepEqual(await outcome(page, rpc("wallet_switchEthereumChain", { chainId: "0xabcdef" })), { code: 4902 });

    await page.route("**/ReadChain", (route) => route.abort(), { times: 4 });
    assert.deepEqual(await outcome(page, rpc("eth_blockNumber")), { code: 4900, reason: "NETWORK_ERROR" });
    assert.match(String(await outcome(page, rpc("eth_blockNumber"))), /^0x/);
    assert.equal(await outcome(page, "switchChain(config, { chainId: 8453 }).then(() => getConnection(config).chainId)"), 8453);
    assert.deepEqual(await outcome(page, rpc("eth_blockNumber")), { code: 4901 });
    await outcome(page, "disconnect(config)");
    const heard = [["connect", { chainId: LOCAL }], ["accountsChanged", [address]], ["disconnect", 1013], ["connect", { chainId: LOCAL }], ["chainChanged", "0x2105"], ["accountsChanged", []]];
    await eventually(async () => assert.equal(JSON.stringify(await page.evaluate("events")).toLowerCase(), JSON.stringify(heard).toLowerCase()));
  }));

it("is silent inside a session, asks for anything else, and ends the sessions of all tabs", () =>
  inBrowser(async (page) => {
    await openDapp(page, sessionOf("10"));
    const { address } = await connectNewUser(page);
    const payee = newAddress();
    await giveTokens(address, 100n);

    const batch = { version: "2.0.0", id: "order-1", chainId: LOCAL, atomicRequired: true, calls: [transfer(payee, 1n), transfer(payee, 2n)] };
    assert.deepEqual(await outcome(page, rpc("wallet_sendCalls", batch)), { id: "order-1" });
    assert.deepEqual(await outcome(page, rpc("wallet_sendCalls", batch)), { code: 5720 });
    await openDapp(page, sessionOf("10"));
    await eventually(async () => {
      const { status, receipts } = (await outcome(page, rpc("wallet_getCallsStatus", "order-1"))) as { status: number; receipts?: [{ logs: { topics: Hex[] }[] }] };
      const topic = toEventSelector("Transfer(address,address,uint256)");
      assert.deepEqual([status, receipts?.[0].logs.map(({ topics }) => topics[0])], [200, [topic, topic]]);
    });
    assert.deepEqual(await outcome(page, rpc("wallet_getCallsStatus", "order-2")), { code: 5730 });
    const byMethod = JSON.stringify({ to: token, method: "transfer(address,uint256)", args: [payee, 2] });
    assert.match(JSON.stringify(await outcome(page, `wallet.connect().then(({ account }) => account.execute([${byMethod}, ${byMethod}]))`)), /transaction_hash/);
    assert.equal(page.context().pages().length, 1);

    const hash = await answering(page, rpc("eth_sendTransaction", transfer(payee, 50n)), closingAfter("Execute", "Send"));
    assert.equal((await chain.getTransactionReceipt({ hash: hash as Hex })).status, "success");
    assert.equal(await tokensOf(payee), 57n);

    const other = await page.context().newPage();
    await openDapp(other, sessionOf("11"));
    assert.equal(await outcome(other, "wallet.getSessionStatus()"), "INVALID_SCOPE");
    await answering(other, rpc("eth_requestAccounts"), click("Allow"));
    assert.equal(await appsOf(page), 1);
    await outcome(page, rpc("wallet_revokePermissions", { eth_accounts: {} }));
    assert.equal(await appsOf(page), 0);
    await eventually(async () => assert.deepEqual(await other.evaluate("events.at(-1)"), ["accountsChanged", []]));
  }));

it("tells the app what took place when the window closes, and does nothing for an app that has gone", () =>
  inBrowser(async (page) => {
    const spender = newAddress();
    const asking = (amount: unknown) => `wallet.requestConnection({ approvalRequests: [{ tokenAddress: "${token}", spender: "${spender}", amount: ${JSON.stringify(amount)} }] })
      .then(({ account, approvalTransactionHash }) => [account.address, approvalTransactionHash])`;
    await openDapp(page, sessionOf("10"));
    const orphan = await popupOf(page, () => page.evaluate(`void ${asking("5")}`));
    await signIn(orphan, newEmail());
    await shows(orphan, "Token approvals, sent now");
    await openDapp(page, sessionOf("10"));
    await shows(orphan, "The app has gone");
    await screenshot(orphan, "app-gone");
    assert.equal(await button(orphan, "Allow").count(), 0);
    await Promise.all([orphan.waitForEvent("close"), button(orphan, "Close").click()]);

    assert.deepEqual(await answering(page, asking("6"), closingAfter("GrantSession", "Allow")), { code: 113, reason: "USER_REFUSED" });
    assert.equal(await appsOf(page), 0);
    const [address, hash] = (await answering(page, asking("7"), closingAfter("Execute", "Allow"))) as [Address, Hex];
    assert.equal((await chain.getTransactionReceipt({ hash })).status, "success");
    assert.equal(await allowanceOf(address, spender), 7n);
    assert.equal(await outcome(page, "wallet.getSessionStatus()"), "VALID");

    const mistake = (field: string, code = 114) => ({ code, reason: "INVALID_REQUEST", field });
    assert.deepEqual(await outcome(page, asking("1.5")), mistake("approvalRequests[0].amount"));
    await openDapp(page, sessionOf("1.5"));
    assert.deepEqual(await outcome(page, "wallet.requestConnection()"), mistake("sessionParams.spendLimits[0].amount"));
    await openDapp(page, { sessionParams: { allowedMethods: [{ contract: token.slice(0, 41), selector: "newGame()" }] } });
    assert.deepEqual(await outcome(page, "wallet.requestConnection()"), mistake("sessionParams.allowedMethods[0].contract"));
    await openDapp(page, { projectId: "hasty" });
    assert.deepEqual(await outcome(page, rpc("eth_requestAccounts")), mistake("allowedOrigins", -32602));
    await openDapp(page, { sessionParams: { allowedMethods: [{ contract: info.evm.game, selector: "press(" }] } });
    const told = await answering(page, "wallet.requestConnection()", (popup) => shows(popup, "The app's request has a mistake").then(() => screenshot(popup, "app-mistake")));
    assert.deepEqual(told, mistake("allowedMethods[0].selector", 7200));
  }));

it("states the true terms under enforce, and waits for the guardians in the window", () =>
  inBrowser(async (page) => {
    const [email, payee] = [newEmail(), newAddress()];
    await openDapp(page, { projectId: "guarded", ...sessionOf("10") });
    const asking = `wallet.requestConnection({ approvalRequests: [{ tokenAddress: "${token}", spender: "${payee}", amount: 5 }] })`;
    await answering(page, asking, async (popup) => {
      await signIn(popup, email);
      await shows(popup, "Your guardians will be asked to approve this access");
      assert.doesNotMatch(await popup.locator("body").innerText(), /sent now|without asking again/i);
      await screenshot(popup, "consent-enforced");
      await button(popup, "Refuse").click();
    });

    await openDapp(page, { projectId: "guarded" });
    const [address] = (await answering(page, rpc("eth_requestAccounts"), click("Connect"))) as [Address];
    const approve = async (after?: string) => {
      const link = await eventually(async () => {
        const found = await fromMail(email, /\/wallet\/approve\/\S*#(\S+)/);
        assert.notEqual(found, after);
        return found;
      });
      const reply = await fetch(`${url}/v1/approvals/approve`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ token: link }) });
      assert.equal(reply.status, 200);
      return link;
    };
    const message = toHex(new Uint8Array(32).fill(200));
    let link = "";
    const signature = await answering(page, rpc("personal_sign", message, address), async (popup) => {
      await button(popup, "Sign").click();
      await shows(popup, "It signs as soon as this is approved");
      link = await approve();
    });
    assert.ok(await verifyMessage({ address, message: { raw: message }, signature: signature as Hex }));

    await giveTokens(address, 9n);
    const hash = await answering(page, rpc("eth_sendTransaction", transfer(payee, 9n)), async (popup) => {
      await button(popup, "Send").click();
      await button(popup, "Close").waitFor();
      await screenshot(popup, "held-request");
      await popup.close();
      await approve(link);
    });
    assert.match(String(hash), /^0x/);
    assert.equal(await tokensOf(payee), 9n);
  }));
