// A backend that uses Privy's SDK against the local stack.
import assert from "node:assert/strict";
import { APIError, PrivyClient, type PrivyClientOptions } from "@privy-io/node";
import { parseEther, type Address } from "viem";
import { giveEther, info, url } from "../stack.ts";

export const caip2 = `eip155:${info.evm.chainId}`;

export const clientOf = (project: string, options: Partial<PrivyClientOptions> = {}) =>
  new PrivyClient({ appId: project, appSecret: `${project}-server-key`, apiUrl: `${url}/server`, ...options });

export const privy = clientOf("dev");
export const ethereum = privy.wallets().ethereum();

export async function fundedWallet(client = privy, owner_id: string | null = null) {
  const wallet = await client.wallets().create({ chain_type: "ethereum", owner_id });
  const address = wallet.address as Address;
  await giveEther(address, parseEther("1"));
  return { id: wallet.id, address };
}

export const paying = (to: Address, value: number) => ({ caip2, params: { transaction: { to, value } } });

export const refused = (request: Promise<unknown>, status: number, words: RegExp) =>
  assert.rejects(request, (error) => {
    assert.ok(error instanceof APIError, String(error));
    assert.match(error.message, words);
    assert.equal(error.status, status);
    return true;
  });

/** For the routes and methods that the SDK has no types for. */
export async function post<T>(path: string, body: object) {
  const response = await fetch(`${url}/server/v1${path}`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa("dev:dev-server-key")}`, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  assert.equal(response.status, 200, text);
  return JSON.parse(text) as T;
}
