import assert from "node:assert/strict";
import { test } from "node:test";
import { createViemAccount } from "@privy-io/node/viem";
import { createWalletClient, http, verifyMessage, verifyTypedData } from "viem";
import { foundry } from "viem/chains";
import { etherOf, info, mined, newAddress } from "../stack.ts";
import { fundedWallet, privy } from "./app.ts";

async function viemAccount() {
  const { id, address } = await fundedWallet();
  return createViemAccount(privy, { walletId: id, address });
}

test("the viem account signs text and bytes", async () => {
  const account = await viemAccount();

  for (const message of ["Grüße 👋", { raw: "0x00ff10" }] as const) {
    assert.ok(await verifyMessage({ address: account.address, message, signature: await account.signMessage({ message }) }));
  }
});

test("the viem account signs typed data, with a chain and without", async () => {
  const account = await viemAccount();

  for (const domain of [{ name: "Shop", chainId: info.evm.chainId }, { name: "Shop" }]) {
    const types = { Order: [{ name: "price", type: "uint256" }] } as const;
    const order = { domain, types, primaryType: "Order", message: { price: 2n ** 200n } } as const;
    assert.ok(await verifyTypedData({ ...order, address: account.address, signature: await account.signTypedData(order) }));
  }
});

test("a viem wallet client pays with transactions that it broadcasts itself", async () => {
  const client = createWalletClient({ account: await viemAccount(), chain: foundry, transport: http(info.evm.rpcUrl) });
  const to = newAddress();

  await mined(await client.sendTransaction({ to, value: 3n }));
  await mined(await client.sendTransaction({ to, value: 4n, type: "legacy" }));

  assert.equal(await etherOf(to), 7n);
});
