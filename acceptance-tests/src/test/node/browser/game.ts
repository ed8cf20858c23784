// The example game, from the stack's start page to a revocation.
import assert from "node:assert/strict";
import { it } from "node:test";
import { eventually, mined, newEmail, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { appUrl, button, inBrowser, popupOf, screenshot, shows, signIn } from "./harness.ts";

it("asks once, plays, survives a reload, is refused outside its scope, and stops when revoked", () =>
  inBrowser(async (game) => {
    await game.goto(url);
    await screenshot(game, "start");
    await game.getByRole("link", { name: "Example game" }).click();
    const email = newEmail();
    const refused = await popupOf(game, () => button(game, "Connect wallet").click());
    await shows(refused, `${appUrl} wants to use your wallet`);
    await screenshot(refused, "sign-in");
    await signIn(refused, email);
    await button(refused, "Refuse").click();
    await shows(game, "The user refused");

    const consent = await popupOf(game, () => button(game, "Connect wallet").click());
    await shows(consent, "Call “press” on this contract");
    await button(consent, "Allow").click({ trial: true });
    await screenshot(consent, "consent");
    await button(consent, "Allow").click();
    await shows(game, "Start a new game");
    game.on("popup", () => assert.fail("The game opened a window"));

    await button(game, "New game").click();
    await shows(game, "Moves: 0");
    await button(game, "Light 6").click();
    await shows(game, "Moves: 1");
    await mined(/0x\w+/.exec(await game.getByRole("status").innerText())?.[0] as `0x${string}`);
    await game.reload();
    await button(game, "Light 1").click();
    await button(game, "Light 3").click();
    await button(game, "Light 4").click();
    await shows(game, "Moves: 4");
    await button(game, "Try to take tokens").click();
    await shows(game, "The wallet refused: you allowed this game only to play.");
    await screenshot(game, "game");

    const wallet = await game.context().newPage();
    await wallet.goto(`${url}/wallet/#access`);
    await shows(wallet, appUrl);
    await screenshot(wallet, "access");
    await button(wallet, "Revoke Lights Out").click();
    await shows(wallet, "No app can act for this wallet");
    await button(game, "Light 2").click();
    await shows(game, "The session has ended (REVOKED)");
    await game.reload();
    await button(game, "Connect wallet").waitFor();

    await wallet.goto(`${url}/inbox/?to=${email}`);
    await shows(wallet, await fromMail(email, /^(\d{6})/));
    await screenshot(wallet, "inbox");
  }));

it("plays under enforce once the guardian has approved the grant, and disconnecting revokes it", () =>
  inBrowser(async (game) => {
    await game.goto(`${appUrl}/example/?project=guarded`);
    const email = newEmail();
    const consent = await popupOf(game, () => button(game, "Connect wallet").click());
    await signIn(consent, email);
    await button(consent, "Allow").click();
    await shows(game, "Start a new game");

    const other = await game.context().newPage();
    await other.goto(await fromMail(email, /(http\S+\/wallet\/approve\/\S+)/));
    await shows(other, "Call “newGame”");
    await screenshot(other, "approval");
    await button(other, "Approve").click();
    await shows(other, "Approved.");
    await other.goto(`${url}/wallet/?project=guarded#access`);
    await eventually(async () => {
      await other.reload();
      await other.getByText("Approved by guardians").waitFor({ timeout: 2000 });
    });
    await button(game, "New game").click();
    await shows(game, "Moves: 0");

    await button(game, "Disconnect").click();
    await button(game, "Connect wallet").waitFor();
    await other.reload();
    await shows(other, "No app can act for this wallet");
  }));
