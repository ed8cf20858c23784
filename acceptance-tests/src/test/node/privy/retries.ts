import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import type { AddressInfo } from "node:net";
import { test, type TestContext } from "node:test";
import type { PrivyClientOptions } from "@privy-io/node";
import type { Hex } from "viem";
import { etherOf, mined, newAddress, url } from "../stack.ts";
import { clientOf, ethereum, fundedWallet, paying, privy, refused } from "./app.ts";

type Fault = "drop" | "500";

/** A client behind a proxy that lets each request through, and then spoils the first replies. */
async function behindFaults(context: TestContext, faults: Fault[], options: Partial<PrivyClientOptions> = {}) {
  const statuses: (number | undefined)[] = [];
  const proxy = createServer((request, response) => {
    const upstream = forward(`${url}${request.url ?? ""}`, { method: request.method, headers: request.headers }, (reply) => {
      const fault = faults[statuses.push(reply.statusCode) - 1];
      if (fault === undefined) return void reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers));
      reply.resume();
      if (fault === "drop") response.destroy();
      else response.writeHead(500, { "retry-after-ms": "1" }).end();
    });
    request.pipe(upstream);
  }).listen(0, "127.0.0.1");
  context.after(() => {
    proxy.close().closeAllConnections();
  });
  await once(proxy, "listening");
  const apiUrl = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/server`;
  return { statuses, ethereum: clientOf("dev", { ...options, apiUrl }).wallets().ethereum() };
}

const countSent = async (id: string) => (await privy.wallets().transactions.get(id, { chain: "local" })).transactions.length;

test("a send whose replies are lost after it was accepted pays once", async (context) => {
  const [wallet, to] = [await fundedWallet(), newAddress()];
  const client = await behindFaults(context, ["drop", "500"]);

  await mined((await client.ethereum.sendTransaction(wallet.id, paying(to, 5))).hash as Hex);

  assert.deepEqual(client.statuses, [200, 200, 200]);
  assert.equal(await countSent(wallet.id), 1);
  assert.equal(await etherOf(to), 5n);
});

test("identical sends with one expiry are each a payment", async () => {
  const [wallet, to] = [await fundedWallet(), newAddress()];
  const send = { ...paying(to, 5), request_expiry: Date.now() + 60_000 };

  const sent = await Promise.all([1, 2, 3].map(() => ethereum.sendTransaction(wallet.id, send)));

  await Promise.all(sent.map(({ hash }) => mined(hash as Hex)));
  assert.equal(await etherOf(to), 15n);
});

test("a retry that could be a twin's is an error, and pays nothing more", async (context) => {
  const wallet = await fundedWallet();
  const send = { ...paying(newAddress(), 5), request_expiry: Date.now() + 60_000 };
  await ethereum.sendTransaction(wallet.id, send);
  const client = await behindFaults(context, ["500"]);

  await refused(client.ethereum.sendTransaction(wallet.id, send), 412, /several identical requests/);

  assert.equal(await countSent(wallet.id), 2);
});

test("with expiry turned off, a retry is refused unless it has an idempotency key", async (context) => {
  const wallet = await fundedWallet();
  const send = paying(newAddress(), 5);
  const options = { requestExpiry: { disabled: true } } as const;
  const [bare, keyed] = [await behindFaults(context, ["500"], options), await behindFaults(context, ["500"], options)];

  await refused(bare.ethereum.sendTransaction(wallet.id, send), 412, /no privy-request-expiry/);
  await keyed.ethereum.sendTransaction(wallet.id, { ...send, idempotency_key: crypto.randomUUID() });

  assert.equal(await countSent(wallet.id), 2);
});
