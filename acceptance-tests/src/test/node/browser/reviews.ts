// What a user is shown before a transaction or a signature that an app asks for.
import assert from "node:assert/strict";
import { it } from "node:test";
import type { Page } from "playwright-core";
import { encodeFunctionData, erc20Abi, maxUint256, parseEther, toHex, verifyTypedData, zeroAddress, type Address, type Hex } from "viem";
import { giveEther, giveTokens, info, newAddress, token, tokenAbi } from "../stack.ts";
import { answering, connectNewUser, openDapp, outcome, rpc } from "./dapp.ts";
import { button, inBrowser, screenshot, shows } from "./harness.ts";

const { chainId } = info.evm;
const onToken = (functionName: "transfer" | "approve", party: Address, amount: bigint) => ({
  to: token,
  data: encodeFunctionData({ abi: erc20Abi, functionName, args: [party, amount] }),
});
const batch = (...calls: object[]) => rpc("wallet_sendCalls", { version: "2.0.0", chainId: toHex(chainId), atomicRequired: true, calls });
const fields = (members: string) => members.split(",").map((member) => ({ type: member.split(" ")[0] ?? "", name: member.split(" ")[1] ?? "" }));

/** The text that a user can see, on one line. */
const textOf = async (popup: Page) => (await popup.locator("main").innerText()).replace(/\s+/g, " ");

/** Opens the pop-up for a call, refuses it, and gives what it showed. */
async function shownFor(page: Page, call: string, name: string, label = "Send") {
  let text = "";
  await answering(page, call, async (popup) => {
    await button(popup, label).click({ trial: true });
    text = await textOf(popup);
    await screenshot(popup, name);
    await button(popup, "Refuse").click();
  });
  return text;
}

function assertShows(text: string, ...parts: string[]) {
  for (const part of parts) assert.ok(text.includes(part), `“${part}” is not in: ${text}`);
}

it("shows what a transaction moves and what a signature covers", () =>
  inBrowser(async (page) => {
    await openDapp(page);
    const { address } = await connectNewUser(page);
    const [payee, spender] = [newAddress(), newAddress()];
    await giveEther(address, parseEther("1"));
    const mint = { to: token, data: encodeFunctionData({ abi: tokenAbi, functionName: "mint", args: [address, 1_234_500_000n] }) };

    const trade = await shownFor(page, batch(mint, onToken("transfer", payee, 25_000_000n), onToken("approve", spender, maxUint256)), "review-batch");
    assertShows(trade, `Leaves your wallet 25 TEST To ${payee} Enters your wallet 1,234.5 TEST Newly issued`, `All you ever hold of TEST By ${spender}`);
    assertShows(trade, `none of your lists. ${payee}`, `none of your lists. ${spender}`, "None: the app pays it", "It is sent at once");
    assert.doesNotMatch(trade, /0xa9059cbb|25000000/);

    const lost = await shownFor(page, batch({ to: zeroAddress, value: toHex(parseEther("0.5")) }, mint, onToken("transfer", token, 1n)), "review-losses");
    assertShows(lost, "0.5 ETH", "sends ETH to the zero address", "0.000001 TEST", "sends TEST to a token’s own contract");

    const created = await shownFor(page, rpc("eth_sendTransaction", { data: "0x60016000f3", value: toHex(parseEther("0.25")) }), "review-deployment");
    assertShows(created, "Creates a new contract Leaves your wallet 0.25 ETH To the new contract");

    const authorization = {
      types: { TransferWithAuthorization: fields("address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce") },
      primaryType: "TransferWithAuthorization" as const,
      domain: { name: "Test", chainId, verifyingContract: token },
      message: { from: address, to: payee, value: 12_500_000, validAfter: 0, validBefore: Date.UTC(2040, 5, 15, 12) / 1000, nonce: toHex(1, { size: 32 }), decoy: "unsigned" },
    };
    const signing = (document: object) => rpc("eth_signTypedData_v4", address, JSON.stringify(document));
    const signature = await answering(page, signing(authorization), async (popup) => {
      await shows(popup, "It is meant for");
      const text = await textOf(popup);
      assertShows(text, `From ${address} Your wallet To ${payee} Value 12.5 TEST Valid after From the start`, `Network Local Contract ${token}`);
      assert.match(text, /Valid before [\w ,]*Jun[\w ,]* 2040/);
      assert.doesNotMatch(text, /unsigned|12500000/);
      await screenshot(popup, "typed-data-payment");
      await button(popup, "Sign").click();
    });
    assert.ok(await verifyTypedData({ ...authorization, address, signature: signature as Hex }));

    const order = {
      types: { Order: fields("Item[] items,uint256 deadline,string note"), Item: fields("address token,uint256 amount") },
      domain: { name: "Market", chainId },
      message: { items: [1, 2].map((amount) => ({ token, amount })), deadline: maxUint256.toString(), note: "<b>pay</b>\u202eyap" },
    };
    const unknown = await shownFor(page, signing(order), "typed-data-nested", "Sign");
    assertShows(unknown, `2 of 2 Token ${token} Amount 2 Deadline ${maxUint256} Note <b>pay</b>‹U+202E›yap`);

    const elsewhere = await outcome(page, signing({ ...authorization, domain: { ...authorization.domain, chainId: 1 } }));
    assert.match(JSON.stringify(elsewhere), /"code":-32602.*chainId/);
  }));

it("says that an approval is needed only when it is", () =>
  inBrowser(async (page) => {
    await openDapp(page, { projectId: "allowing" });
    const { address, email } = await connectNewUser(page);
    await giveTokens(address, 501_000_000n);

    assertShows(await shownFor(page, batch(onToken("transfer", newAddress(), 501_000_000n)), "review-held"), `We will send a link to your own email, ${email}`);
    assertShows(await shownFor(page, batch(onToken("transfer", newAddress(), 500_000_000n)), "review-allowed"), "sent at once and nobody is asked");
  }));
