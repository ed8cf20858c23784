import type { Network } from "../api/project.js";

/** Whether a name or chain id is Starknet's by its form, such as `starknet-sepolia`, `SN_MAIN` or the hex of that. */
export const namesStarknet = (nameOrId: string) => /^\s*(starknet|sn_|0x534e5f)/i.test(nameOrId);

/** A chain's id as wallets write it. On Starknet that is the hex of its name. */
export const hexChainId = ({ family, id }: Network) =>
  `0x${family === "starknet" ? Array.from(id, (letter) => letter.charCodeAt(0).toString(16)).join("") : BigInt(id).toString(16)}`;

/** By name or chain id, as text, decimal or hex, in any letter case. */
export function findNetwork(networks: readonly Network[], nameOrId: string) {
  const wanted = nameOrId.trim().toLowerCase();
  const number = /^(\d+|0x[\da-f]+)$/.test(wanted) ? BigInt(wanted) : undefined;
  return networks.find(
    (network) =>
      network.name === wanted ||
      network.id.toLowerCase() === wanted ||
      number === BigInt(hexChainId(network)),
  );
}

/** Addresses are compared as numbers, since padding and letter case vary. */
export const sameAddress = (one: string, other: string) =>
  [one, other].every((address) => /^\s*0x[\da-f]+\s*$/i.test(address)) && BigInt(one) === BigInt(other);
