import type { Network } from "../../src/api/project.js";
import type { Call } from "../../src/api/transactions.js";

const SELECTORS = { transfer: "0xa9059cbb", approve: "0x095ea7b3" };
const SAFE_TRANSFER_FROM = { ERC721: "0x42842e0e", ERC1155: "0xf242432a" };
const word = (number: bigint) => number.toString(16).padStart(64, "0");

export interface Item {
  standard: keyof typeof SAFE_TRANSFER_FROM;
  id: string;
}

/** Refuses an address of the other chain family, since funds sent to it would be lost. */
export function requireAddress(network: Network, address: string) {
  const digits = /^0x([\da-f]+)$/i.exec(address)?.[1]?.length ?? 0;
  if (network.family === "ethereum" ? digits !== 40 : digits < 48 || digits > 64) {
    throw new Error(`That is not ${network.family === "ethereum" ? "an Ethereum" : "a Starknet"} address.`);
  }
  return address;
}

export function tokenCall(network: Network, method: keyof typeof SELECTORS, token: string, party: string, amount: bigint): Call {
  if (amount < 0n || amount >> 256n > 0n) throw new Error("The amount is out of range.");
  return network.family === "starknet"
    ? { contractAddress: token, entrypoint: method, calldata: [party, BigInt.asUintN(128, amount), amount >> 128n] }
    : { to: token, data: SELECTORS[method] + word(BigInt(requireAddress(network, party))) + word(amount) };
}

/** For EVM chains. The safe transfer reverts if the recipient is a contract that could never send the item on. */
export function itemCall(collection: string, { standard, id }: Item, from: string, to: string, count: bigint): Call {
  const emptyBytes = [5n * 32n, 0n];
  const words = [BigInt(from), BigInt(to), BigInt(id), ...(standard === "ERC1155" ? [count, ...emptyBytes] : [])];
  return { to: collection, data: SAFE_TRANSFER_FROM[standard] + words.map(word).join("") };
}
