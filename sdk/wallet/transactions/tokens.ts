import type { Call } from "../../src/api/transactions.js";
import type { Network } from "../../src/api/project.js";

const SELECTORS = { transfer: "0xa9059cbb", approve: "0x095ea7b3" };
const word = (number: bigint) => number.toString(16).padStart(64, "0");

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
