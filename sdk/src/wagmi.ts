import { createConnector, injected, type CreateConnectorFn } from "@wagmi/core";
import type { EIP1193Provider } from "viem";
import { ICON } from "./core/icon.js";
import { RDNS } from "./ethereum/discovery.js";
import type { EthereumProvider } from "./ethereum/provider.js";

export interface ConnectorOptions {
  /** What a list of wallets shows. */
  name?: string;
  icon?: string;
}

/**
 * A wagmi connector for the result of `init`, which asks in the pop-up, or of `createClient`. A client's connector follows its sign-in:
 * it connects when the user signs in, and disconnecting signs the user out.
 */
export function keystead({ ethereum }: { ethereum: EthereumProvider }, { name = "Keystead", icon = ICON }: ConnectorOptions = {}): CreateConnectorFn {
  // The provider knows whether it is connected, so wagmi need not remember that as well.
  const connector = injected({ shimDisconnect: false, target: { id: "keystead", name, icon, provider: ethereum as unknown as EIP1193Provider } });
  // With `rdns`, wagmi does not list the provider that EIP-6963 announces a second time.
  return createConnector((config) => ({ ...connector(config), rdns: RDNS }));
}
