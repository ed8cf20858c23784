// An app's page with the SDK on it, whose calls a test makes and answers in the pop-up.
import { buildSync } from "esbuild";
import type { Page } from "playwright-core";
import { getAddress } from "viem";
import type { Options } from "../../../../../sdk/src/index.ts";
import { newEmail, url } from "../stack.ts";
import { appUrl, button, popupOf, signIn } from "./harness.ts";

export const bundle = (contents: string) => buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false }).outputFiles[0]?.text ?? "";

const sdk = bundle('import { init } from "./sdk/src/index.ts"; window.init = init;');

/** The script that gives a page `wallet`, `ethereum`, and the provider's `events`. */
export const walletScript = (options: Partial<Options> = {}) => `${sdk}
  window.wallet = init(${JSON.stringify({ appName: "Dapp", environment: "dev", url, projectId: "dev", ...options })});
  window.events = [];`;

export async function openDapp(page: Page, options: Partial<Options> = {}) {
  await page.goto(`${appUrl}/inbox/`);
  const listen = `window.ethereum = wallet.ethereum;
    for (const event of ["connect", "disconnect", "chainChanged", "accountsChanged"]) ethereum.on(event, (value) => events.push([event, value.code ?? value]));`;
  await page.addScriptTag({ content: walletScript(options) + listen });
}

export const rpc = (method: string, ...params: unknown[]) => `ethereum.request(${JSON.stringify({ method, params })})`;

/** Starts a call in the app. Its outcome is its result, or its error's code and reason, and the field if it names one. */
export const outcome = (page: Page, call: string) =>
  page.evaluate<unknown>(`(${call}).catch(({ code, reason, details, data }) =>
    JSON.parse(JSON.stringify({ code, reason: reason ?? data?.reason, field: (details ?? data)?.field })))`);

export async function answering(page: Page, call: string, answer: (popup: Page) => Promise<unknown>) {
  let result: Promise<unknown> | undefined;
  await answer(await popupOf(page, () => Promise.resolve(void (result = outcome(page, call)))));
  return result;
}

/** Signs a new user in, and connects the provider. */
export async function connectNewUser(page: Page, email = newEmail()) {
  const [address] = (await answering(page, rpc("eth_requestAccounts"), async (popup) => {
    await signIn(popup, email);
    await button(popup, /^(Connect|Allow)$/).click();
  })) as [`0x${string}`];
  return { address: getAddress(address), email };
}
