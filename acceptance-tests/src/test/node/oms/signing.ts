import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { verifyMessage, verifyTypedData } from "viem";
import { newAddress, token } from "../stack.ts";
import { network, newClient, refusal, sdk, signIn } from "./app.ts";

const order = (chainId: number, amount = 2n ** 255n) =>
  ({
    domain: { name: "Market", version: "1", chainId, verifyingContract: token },
    types: {
      Order: [
        { name: "items", type: "Item[]" },
        { name: "note", type: "string" },
      ],
      Item: [
        { name: "amount", type: "uint256" },
        { name: "tag", type: "bytes3" },
      ],
    },
    primaryType: "Order",
    message: { items: [{ amount, tag: "0xc0ffee" }], note: "Grüße 👋" },
  }) as const;

describe("signing", () => {
  it("signs on each of the SDK's networks, as viem expects", async () => {
    const { wallet, address } = await signIn();
    assert.equal(sdk.supportedNetworks.length, 16);

    for (const each of [network, ...sdk.supportedNetworks]) {
      const ofMessage = await wallet.signMessage({ network: each, message: "0xc0ffee" });
      const ofOrder = await wallet.signTypedData({ network: each, typedData: order(each.id) });

      assert.ok(await verifyMessage({ address, message: "0xc0ffee", signature: ofMessage }), each.name);
      assert.ok(await verifyTypedData({ address, ...order(each.id), signature: ofOrder }), each.name);
    }
  });

  it("refuses typed data for another chain", async () => {
    const { wallet } = await signIn();

    const error = await refusal(7200, wallet.signTypedData({ network, typedData: order(1) }));

    assert.match(error.message, /chainId/);
  });

  it("checks signatures by session, wallet id and address", async () => {
    const { wallet, address, walletId } = await signIn();
    const anyone = newClient().wallet;
    const message = { network, message: "hello", signature: await wallet.signMessage({ network, message: "hello" }) };
    const typedData = order(network.id);
    const typed = { network, typedData, signature: await wallet.signTypedData({ network, typedData }) };

    const cases = [
      [wallet, {}, true],
      [anyone, { walletId }, true],
      [anyone, { walletAddress: address }, true],
      [anyone, { walletAddress: newAddress() }, false],
    ] as const;
    for (const [checker, signer, expected] of cases) {
      assert.equal(await checker.isValidMessageSignature({ ...message, ...signer }), expected);
      assert.equal(await checker.isValidTypedDataSignature({ ...typed, ...signer }), expected);
    }
    assert.equal(await wallet.isValidMessageSignature({ ...message, message: "hullo" }), false);
    assert.equal(await wallet.isValidTypedDataSignature({ ...typed, typedData: order(network.id, 1n) }), false);
  });
});
