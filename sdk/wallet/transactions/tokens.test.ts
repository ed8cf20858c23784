import assert from "node:assert/strict";
import { it } from "node:test";
import { encodeFunctionData, erc1155Abi, erc721Abi } from "viem";
import { itemCall } from "./tokens.js";

it("encodes an item's transfer as viem does", () => {
  const [collection, from, to, id] = [`0x${"c".repeat(40)}`, `0x${"0a".repeat(20)}`, `0x${"b".repeat(40)}`, 2n ** 255n + 7n] as const;
  const functionName = "safeTransferFrom";
  assert.deepEqual(itemCall(collection, { standard: "ERC721", id: id.toString() }, from, to, 1n), {
    to: collection,
    data: encodeFunctionData({ abi: erc721Abi, functionName, args: [from, to, id] }),
  });
  assert.deepEqual(itemCall(collection, { standard: "ERC1155", id: id.toString() }, from, to, 3n), {
    to: collection,
    data: encodeFunctionData({ abi: erc1155Abi, functionName, args: [from, to, id, 3n, "0x"] }),
  });
});
