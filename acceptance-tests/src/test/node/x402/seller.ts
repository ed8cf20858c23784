// The guide's paid API, which is an unmodified @x402/express server with the local stack as its facilitator, and its buyers.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import type { ClientEvmSigner } from "@x402/evm";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { decodePaymentResponseHeader, wrapFetchWithPaymentFromConfig } from "@x402/fetch";
import type { Address } from "viem";
import { paidApi, type Settings } from "../../../../../examples/paid-api/api.ts";
import { info, newAddress, url, usdc } from "../stack.ts";

export const network = `eip155:${info.evm.chainId}` as const;
export const PRICE = 10_000n;

/** Sells `url` for `PRICE`, paid to a new address, unless the settings say otherwise. The caller closes it. */
export async function startSeller(settings: Partial<Settings> = {}) {
  const project = settings.project ?? "dev";
  const payTo = (settings.payTo ?? newAddress()) as Address;
  const defaults = { keysteadUrl: url, serverKey: `${project}-server-key`, network, usdc, price: `${PRICE}`, maxTimeoutSeconds: 60 };
  const server = paidApi({ ...defaults, ...settings, project, payTo }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/report`, payTo, close };
}

/** The unmodified @x402/fetch, which pays in the local USDC with this signer. */
export const payingFetch = (signer: ClientEvmSigner) =>
  wrapFetchWithPaymentFromConfig(fetch, {
    schemes: [{ network, client: new ExactEvmScheme(signer) }],
    spendControls: { allowedAssets: [{ network, asset: usdc }] },
  });

/** What the facilitator said of the settlement, if it came to one. */
export function settlementOf(response: Response) {
  const header = response.headers.get("PAYMENT-RESPONSE");
  return header === null ? undefined : decodePaymentResponseHeader(header);
}
