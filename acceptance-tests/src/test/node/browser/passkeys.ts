// Passkeys on the wallet page, with Chromium's virtual authenticator.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Address } from "viem";
import { eventually, giveTokens, newAddress, newEmail, tokensOf, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { appUrl, button, inBrowser, popupOf, screenshot, shows, signIn } from "./harness.ts";

const AUTHENTICATOR = { protocol: "ctap2", transport: "internal", hasResidentKey: true, hasUserVerification: true, isUserVerified: true } as const;
const PROTECTION = "/wallet/?project=guarded#protection";

const linkAbout = (email: string, words: string) => fromMail(email, new RegExp(`${words}[^]*?(http\\S+/wallet/approve/\\S+)`));

test("a user adds a passkey, signs in with it, approves a held payment, and removes it", () =>
  inBrowser(async (first) => {
    const [email, shop] = [newEmail(), newAddress()];
    await first.goto(url + PROTECTION);
    await shows(first, "Browsers allow no passkeys at this address");
    assert.equal(await button(first, /passkey/).count(), 0);
    await screenshot(first, "passkeys-elsewhere");
    const page = await popupOf(first, () => first.getByRole("link", { name: /^open your wallet at localhost/ }).click());
    await page.waitForURL(appUrl + PROTECTION);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("WebAuthn.enable");
    const { authenticatorId } = await devTools.send("WebAuthn.addVirtualAuthenticator", { options: AUTHENTICATOR });
    const signOut = async () => {
      await button(page, "Sign out").click();
      await button(page, "Sign in with a passkey").waitFor();
    };

    const created = page.waitForResponse(/CreateWallet/);
    await signIn(page, email);
    const { wallet } = (await (await created).json()) as { wallet: { address: Address } };
    await giveTokens(wallet.address, 100_000_000n);
    await page.getByLabel("Name for a new passkey").fill("My phone");
    await button(page, "Add a passkey").click();
    await shows(page, "Not active yet");
    await screenshot(page, "passkeys-pending");
    await button(page, "Add a passkey").click();
    await shows(page, "This device already has one of your passkeys.");

    await signOut();
    await button(page, "Sign in with a passkey").click();
    await shows(page, "That passkey is not active yet.");
    await screenshot(page, "passkeys-sign-in");
    await first.goto(await linkAbout(email, "Add the passkey"));
    await button(first, "Approve").click();
    await shows(first, "Approved.");
    await eventually(async () => {
      await button(page, "Sign in with a passkey").click();
      await page.getByText("Last used on").waitFor({ timeout: 3000 });
    });

    await page.getByRole("link", { name: "Assets" }).click();
    await shows(page, /^TEST$/);
    await button(page, "Send").click();
    await page.getByLabel("To", { exact: true }).fill(shop);
    await page.getByRole("dialog").getByRole("combobox", { name: "Token" }).selectOption({ index: 1 });
    await page.getByLabel("Amount").fill("25");
    await button(page, "Review").click();
    await shows(page, "You will approve it with your passkey.");
    await button(page, "Ask for approval").click();
    await shows(page, "Waiting for you to approve with your passkey.");
    await screenshot(page, "passkeys-held");

    await first.goto(await linkAbout(email, "Send 25 TEST"));
    await shows(first, "You approve with your passkey");
    await button(first, "Reject").waitFor();
    assert.equal(await button(first, "Approve").count(), 0);
    await screenshot(first, "passkeys-mail-link");

    await devTools.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified: false });
    await button(page, "Approve with your passkey").click();
    await shows(page, "No passkey was used.");
    assert.equal(await tokensOf(shop), 0n);
    await devTools.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified: true });
    await button(page, "Approve with your passkey").click();
    await eventually(async () => assert.equal(await tokensOf(shop), 25_000_000n));

    await page.goto(appUrl + PROTECTION);
    await page.reload();
    await button(page, "Remove the passkey My phone").click();
    await shows(page, "Being removed");
    await button(page, "Approve with your passkey").waitFor();
    await screenshot(page, "passkeys-removing");
    await button(page, "Approve with your passkey").click();
    await shows(page, "You have no passkey.");
  }));

test("a provider's sign-in also returns to the wallet page at localhost", () =>
  inBrowser(async (page) => {
    await page.goto(appUrl + PROTECTION);
    const provider = await popupOf(page, () => button(page, "Continue with a test account").click());
    await provider.locator("[name=username]").fill(crypto.randomUUID());
    await provider.locator("[type=submit]").click();
    await shows(page, "You have no passkey.");
  }));
