import assert from "node:assert/strict";
import { it } from "node:test";
import { newEmail, url } from "../stack.ts";
import { fromMail } from "../user.ts";
import { button, inBrowser, screenshot, shows, signIn } from "./harness.ts";

async function server(path: string, body?: object) {
  const headers = { Authorization: `Basic ${btoa("guarded:guarded-server-key")}`, "Content-Type": "application/json" };
  const response = await fetch(`${url}/server/v1/users/${path}`, body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers });
  assert.equal(response.status, 200);
  return (await response.json()) as { id: string; email_change?: { state: string }; erasure?: { state: string } };
}

it("tells a frozen user so, and lets them refuse changes on the page and by the link", () =>
  inBrowser(async (page) => {
    const [email, other] = [newEmail(), newEmail()];
    await page.goto(`${url}/wallet/?project=guarded`);
    await signIn(page, email);
    await page.getByRole("navigation").waitFor();
    const { id } = await server("email/address", { address: email });
    await server(`${id}/freeze`, { reason: "A lost phone" });
    await server(`${id}/email_change`, { email: other });
    const link = await fromMail(email, /(http\S+\/wallet\/refuse\/\S+)/);

    await page.reload();
    await shows(page, "support has frozen your account");
    await shows(page, other);
    assert.equal(await button(page, "Ask to unlock it").count(), 0);
    await screenshot(page, "support-change");
    await button(page, "Refuse the change").click();
    await shows(page, "The change was refused");
    assert.equal((await server(`${id}/status`)).email_change?.state, "refused");

    await server(`${id}/erasure`, {});
    await page.goto(link);
    await shows(page, "This account will be erased");
    await screenshot(page, "support-link");
    await button(page, "Refuse the change").click();
    await shows(page, "The change was refused");
    assert.equal((await server(`${id}/status`)).erasure?.state, "refused");
  }));
