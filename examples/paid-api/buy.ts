// Buys one URL with the key in BUYER_KEY, for at most one cent of the token in USDC.
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { decodePaymentResponseHeader, wrapFetchWithPaymentFromConfig } from "@x402/fetch";
import { isHex } from "viem";
import { privateKeyToAccount } from "viem/accounts";

const { BUYER_KEY: key, USDC: asset } = process.env;
const [url] = process.argv.slice(2);
if (!isHex(key) || !asset || !url) throw new Error("Set BUYER_KEY and USDC, and give a URL");

const network = "eip155:31337";
const paying = wrapFetchWithPaymentFromConfig(fetch, {
  schemes: [{ network, client: new ExactEvmScheme(privateKeyToAccount(key)) }],
  spendControls: { allowedAssets: [{ network, asset, maxAmountPerPayment: "10000" }] },
});
const response = await paying(url);
const receipt = response.headers.get("PAYMENT-RESPONSE");
console.log(response.status, await response.text(), receipt && decodePaymentResponseHeader(receipt));
