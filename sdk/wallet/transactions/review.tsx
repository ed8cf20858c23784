import type { Call, Deployment, Quote, SendOptions } from "../../src/api/transactions.js";
import { prepare } from "../../src/core/sending.js";
import type { Network } from "../../src/api/project.js";
import type { Wallet } from "../../src/api/wallets.js";
import type { PageClient } from "../auth/page-client.js";
import { Details } from "../parts/common.js";

interface Verdict {
  authorised: boolean;
  summary: string;
  explanation: string;
}

export interface Review {
  quote: Quote;
  verdict: Verdict;
  enforced: boolean;
}

/** Gets a quote and a trustlist verdict for the calls. Nothing is signed. */
export async function review(client: PageClient, network: Network, wallet: Wallet, calls: readonly (Call | Deployment)[], options: SendOptions = {}): Promise<Review> {
  const quote = await prepare(client.call, { ...options, network: network.id, walletId: wallet.id }, calls);
  const [verdict, { policy }] = await Promise.all([
    client.server.open<Verdict>("/trustlists/v1/evaluate", { network: network.id, wallet: wallet.address, calls }),
    client.call("GetProtection", { walletId: wallet.id, network: network.id }),
  ]);
  return { quote, verdict, enforced: policy === "enforce" };
}

export function feeOf({ sponsored, feeOptions: [option] }: Quote) {
  return sponsored || !option ? "None: the app pays it" : `About ${option.displayValue} ${option.token.symbol}`;
}

export function Reviewed({ of: { quote, verdict, enforced }, details }: { of: Review; details: { label: string; value: string }[] }) {
  return (
    <>
      <h2>{verdict.summary}</h2>
      <Details items={[...details, { label: "Network fee", value: feeOf(quote) }]} />
      {!verdict.authorised && (
        <p class="notice warning">
          {verdict.explanation} {enforced ? "Your guardians will be asked by email first." : "Check it, as it cannot be undone."}
        </p>
      )}
    </>
  );
}
