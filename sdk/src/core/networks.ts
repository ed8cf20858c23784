import type { Network } from "./server.js";

/** A Starknet chain's id as wallets write it: the hex of its name. */
export const hexChainId = (network: Network) => `0x${Array.from(network.id, (letter) => letter.charCodeAt(0).toString(16)).join("")}`;

/** By name or chain id, as text, decimal or hex, in any letter case. */
export function findNetwork(networks: Network[], nameOrId: string) {
  const wanted = nameOrId.trim().toLowerCase();
  const number = /^(\d+|0x[\da-f]+)$/.test(wanted) ? BigInt(wanted) : undefined;
  return networks.find(
    (network) =>
      network.name === wanted ||
      network.id.toLowerCase() === wanted ||
      number === BigInt(network.family === "starknet" ? hexChainId(network) : network.id),
  );
}

/** Addresses are compared as numbers, since padding and letter case vary. */
export const sameAddress = (one: string, other: string) =>
  [one, other].every((address) => /^\s*0x[\da-f]+\s*$/i.test(address)) && BigInt(one) === BigInt(other);
