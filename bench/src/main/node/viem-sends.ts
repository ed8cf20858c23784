// The peer of the sending benchmark: viem, holding the keys itself, sends straight to the node.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { createWalletClient, type Hex, http, parseEther, publicActions, testActions } from "viem";
import { generatePrivateKey, privateKeyToAccount, privateKeyToAddress } from "viem/accounts";
import { foundry } from "viem/chains";

const [rpcUrl, wallets, each] = process.argv.slice(2);
assert.equal(new URL(rpcUrl ?? "").hostname, "127.0.0.1");
const payee = privateKeyToAddress(generatePrivateKey());

let broadcastAt = 0;
const transport = http(rpcUrl, {
  onFetchRequest(_request, init) {
    if (typeof init.body === "string" && init.body.includes("eth_sendRawTransaction")) broadcastAt = performance.now();
  },
});

async function newSender() {
  const account = privateKeyToAccount(generatePrivateKey());
  const client = createWalletClient({ account, chain: foundry, transport, pollingInterval: 50, cacheTime: 0 })
    .extend(publicActions)
    .extend(testActions({ mode: "anvil" }));
  await client.setBalance({ address: account.address, value: parseEther("100") });
  return client;
}

/** Under parallel sends anvil can leave a transaction in its pool until the next block, so a long wait mines one. */
async function mined(sender: Awaited<ReturnType<typeof newSender>>, hash: Hex) {
  for (let polls = 1; ; polls++) {
    const receipt = await sender.getTransactionReceipt({ hash }).catch(() => undefined);
    if (receipt) return assert.equal(receipt.status, "success");
    assert.ok(polls < 1000, `${hash} was not mined`);
    await (polls % 10 === 0 ? sender.mine({ blocks: 1 }) : setTimeout(20));
  }
}

async function sendsPerSecond() {
  const senders = await Promise.all(Array.from({ length: Number(wallets) }, newSender));
  const started = performance.now();
  await Promise.all(
    senders.map(async (sender) => {
      let hash;
      for (let nonce = 0; nonce < Number(each); nonce++) hash = await sender.sendTransaction({ to: payee, value: 1n, nonce });
      assert.ok(hash);
      await mined(sender, hash);
    }),
  );
  return (senders.length * Number(each) * 1000) / (performance.now() - started);
}

await sendsPerSecond();
console.log(`viem: ${(await sendsPerSecond()).toFixed(0)} sends/s`);

const sender = await newSender();
const waits: number[] = [];
for (let i = 0; i < 100; i++) {
  const started = performance.now();
  await mined(sender, await sender.sendTransaction({ to: payee, value: 1n }));
  waits.push(broadcastAt - started);
}
waits.sort((a, b) => a - b);
console.log(`viem, call to broadcast: p50 ${waits[49]?.toFixed(1)} ms, p99 ${waits[98]?.toFixed(1)} ms`);
