import type { Rpc } from "../api/methods.js";
import { invalidRequest } from "./errors.js";
import { repeating } from "./retries.js";

type Hex = `0x${string}`;

/** What `ExactEvmScheme` of `@x402/evm` takes. */
export interface X402Signer {
  readonly address: Hex;
  signTypedData(typedData: { domain: Record<string, unknown>; types: Record<string, unknown>; primaryType: string; message: Record<string, unknown> }): Promise<Hex>;
}

/** It signs on the network that each payment names. A lost reply is asked for again, which is safe: an authorization counts once. */
export function x402Signer(rpc: Rpc, { walletId, address }: { walletId: string; address: string }): X402Signer {
  if (!/^0x[\da-f]{40}$/i.test(address)) throw invalidRequest("x402 needs an Ethereum wallet.", "walletId");
  return {
    address: address as Hex,
    async signTypedData(typedData) {
      const request = { walletId, network: String(typedData.domain.chainId), typedData };
      return (await repeating(() => rpc("SignTypedData", request))).signature as Hex;
    },
  };
}
