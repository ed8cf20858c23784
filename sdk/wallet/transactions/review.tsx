import type { TransactionPreview } from "../../src/api/previews.js";
import type { Network } from "../../src/api/project.js";
import type { Call, Deployment, Quote, SendOptions } from "../../src/api/transactions.js";
import type { Wallet } from "../../src/api/wallets.js";
import { sameAddress } from "../../src/core/networks.js";
import { prepare } from "../../src/core/sending.js";
import type { PageClient } from "../auth/page-client.js";
import { Details } from "../parts/common.js";
import { formatAmount, formatEstimate, NATIVE_DECIMALS } from "../parts/format.js";
import { Changes, Losses } from "./changes.js";
import { evaluate, Untrusted, type Verdict } from "./verdict.js";

interface Detail {
  label: string;
  value: string;
}

export interface Review {
  quote: Quote;
  preview: TransactionPreview;
  verdict: Verdict;
  /** Whether it will be held for approval. One that is untrusted is not, if the wallet's allowance has room for it. */
  waits: boolean;
  /** A sentence on who would be asked. It is empty unless the transaction waits. */
  approvers: string;
  deploys: boolean;
  /** The calls as they will be sent. */
  steps: Detail[];
}

const deploymentIn = ([first]: readonly (Call | Deployment)[]) => (first && !("contractAddress" in first) && first.to === undefined ? first : undefined);

const coinsOf = (network: Network, { value = 0 }: Pick<Deployment, "value">) =>
  BigInt(value) > 0n ? `${formatAmount(BigInt(value), NATIVE_DECIMALS)} ${network.symbol}` : undefined;

function stepOf(network: Network, call: Call | Deployment) {
  if ("contractAddress" in call) return `${call.contractAddress}\n${call.entrypoint}(${(call.calldata ?? []).join(", ")})`;
  return [call.to, coinsOf(network, call), call.data === "0x" ? undefined : call.data].filter(Boolean).join("\n");
}

async function approversOf(client: PageClient, guardians: string[], needed: number) {
  const [only, ...others] = guardians;
  if (others.length > 0) return `Your guardians will be asked, and ${needed} of the ${guardians.length} must approve.`;
  if (only !== undefined && only.toLowerCase() !== client.auth.current.user?.email?.toLowerCase()) return `Your guardian, ${only}, will be asked by email.`;
  const { passkeys } = await client.passkeys.list();
  if (passkeys.some(({ state }) => state !== "pending")) return "You will approve it with your passkey.";
  return only === undefined ? "You have no guardian to give it, so name one under Protection first." : `We will send a link to your own email, ${only}.`;
}

/** Gets a quote for the calls, and finds out what it would do and who must approve it. Nothing is signed. */
export async function review(client: PageClient, network: Network, wallet: Wallet, calls: readonly (Call | Deployment)[], options: SendOptions = {}): Promise<Review> {
  const target = { network: network.id, walletId: wallet.id };
  const quote = await prepare(client.call, { ...options, ...target }, calls);
  const deployment = deploymentIn(calls);
  const [preview, verdict, { guardians, approvalsNeeded }] = await Promise.all([
    client.call("PreviewTransaction", { txnId: quote.txnId }),
    evaluate(client, network, wallet.address, { calls: deployment ? [{ initCode: deployment.data, value: deployment.value }] : calls }),
    client.call("GetProtection", target),
  ]);
  const waits = preview.approval === "needed" || preview.approval === "needed-for-fee";
  return {
    quote,
    preview,
    verdict,
    waits,
    approvers: waits ? await approversOf(client, guardians, approvalsNeeded) : "",
    deploys: deployment !== undefined,
    steps: calls.map((call, index) => ({ label: deployment ? "Its code" : `Step ${index + 1}`, value: stepOf(network, call) })),
  };
}

export function feeOf({ sponsored, feeOptions: [option] }: Quote) {
  return sponsored || !option ? "None: the app pays it" : `About ${formatEstimate(option.value, option.token.decimals ?? NATIVE_DECIMALS)} ${option.token.symbol}`;
}

function whatFollows({ preview, verdict, approvers }: Review) {
  switch (preview.approval) {
    case "needed":
      return `It needs approval before it is sent. ${approvers}`;
    case "needed-for-fee":
      return `Its fee is more than your wallet may still pay today, so it needs approval before it is sent. ${approvers}`;
    case "within-allowance":
      return "It fits your allowance, so it is sent at once and nobody is asked. It cannot be undone.";
    case "not-needed":
      return verdict.authorised ? undefined : "It is sent at once. Check it, as it cannot be undone.";
  }
}

export function Reviewed({ of, details }: { of: Review; details: Detail[] }) {
  const { quote, preview, verdict, deploys, steps } = of;
  const isShown = ({ value }: Detail) => /^0x[\da-f]+$/i.test(value) && preview.changes.some(({ party = "" }) => sameAddress(party, value));
  const next = whatFollows(of);
  return (
    <>
      {deploys && <h2>Creates a new contract</h2>}
      <Changes of={preview} />
      <Losses of={preview} />
      <Details items={[...details.filter((detail) => !isShown(detail)), { label: "Network fee", value: feeOf(quote) }]} />
      <Untrusted verdict={verdict} />
      {next && <p class="notice">{next}</p>}
      <details class="folded">
        <summary>Technical details</summary>
        <Details items={steps} />
      </details>
    </>
  );
}
