import assert from "node:assert/strict";
import { test } from "node:test";
import { encodeFunctionData, erc20Abi } from "viem";
import type { Network } from "../../src/api/project.js";
import { describeCall } from "./calls.js";

const TO = `0x${"ab".repeat(20)}` as const;
const TOKEN = `0x${"0C".repeat(20)}`;
const network: Network = { id: "1", name: "mainnet", family: "ethereum", symbol: "ETH", hasNode: true, tokens: [{ symbol: "USDC", address: TOKEN, decimals: 6 }] };
const data = encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [TO, 1_250_500_000n] });

test("a transfer is in whole tokens", () => {
  assert.equal(describeCall({ to: TOKEN.toLowerCase(), value: "0", data }, network), `Send 1,250.5 USDC to ${TO}`);
  assert.equal(describeCall({ to: TO, value: "500000000000000000", data: "0x" }, network), `Send 0.5 ETH to ${TO}`);
  assert.equal(describeCall({ contractAddress: TOKEN, entrypoint: "transfer", calldata: ["0x1", "0xf4240", "0x0"] }, network), "Send 1 USDC to 0x1");
});

test("any other call is not taken for a transfer, and shows its value", () => {
  assert.equal(describeCall({ to: TO, value: "0", data }, network), `Call ${TO}`);
  assert.equal(describeCall({ to: TOKEN, value: "1000000000000000000", data }, network), `Call ${TOKEN} with 1 ETH`);
  assert.equal(describeCall({ value: "0", data }, network), "Deploy a contract");
});
