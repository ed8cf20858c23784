import { createClient } from "@keystead/sdk/client";
import { keystead } from "@keystead/sdk/wagmi";
import { custom, defineChain } from "viem";
import { createConfig } from "wagmi";
import type { Settings } from "./settings.js";

export const settings = (await (await fetch("/api/settings")).json()) as Settings;

const { keysteadUrl: url, projectId, accessKey, chainId: id } = settings;
export const client = createClient({ url, projectId, accessKey, network: id });

const chain = defineChain({ id, name: "Local", nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 }, rpcUrls: { default: { http: [] } } });

export const config = createConfig({
  chains: [chain],
  connectors: [keystead(client)],
  multiInjectedProviderDiscovery: false,
  // Reads go through Keystead too, so the page needs no node of its own.
  transports: { [id]: custom(client.ethereum) },
});
