import type { ComponentChildren } from "preact";
import type { Network } from "../../src/api/project.js";
import type { Wallet } from "../../src/api/wallets.js";
import type { PageClient } from "../auth/page-client.js";
import { Details, ErrorNotice } from "../parts/common.js";
import { formatTime, shortAddress, titleOf } from "../parts/format.js";
import { useAction, useClickDelay } from "../parts/hooks.js";
import { Lines } from "../parts/terms.js";
import { termsOf, type Draft } from "./draft.js";

export type Reviewed = Awaited<ReturnType<typeof reviewDraft>>;

/** Has the server check a draft and put it into words. The terms that this gives are the ones to grant. */
export async function reviewDraft(client: PageClient, network: Network, wallet: Wallet, name: string, draft: Draft) {
  const terms = termsOf(network, wallet.id, draft);
  const [{ summary, expiresAt }, { policy }] = await Promise.all([
    client.call("PreviewAgent", { ...terms, name }),
    client.call("GetProtection", { walletId: wallet.id, network: network.id }),
  ]);
  return { network, wallet, terms: { ...terms, expiresAt }, summary, enforced: policy === "enforce" };
}

interface Props {
  reviewed: Reviewed;
  label: string;
  agree: () => Promise<unknown>;
  onBack: () => void;
  /** What the user should read last, before the buttons. */
  children?: ComponentChildren;
}

export function TermsReview({ reviewed: { network, wallet, terms, summary, enforced }, label, agree, onBack, children }: Props) {
  const action = useAction();
  const clickable = useClickDelay(true);
  return (
    <>
      <div class="stack tight">
        <h2>Without asking again, it can</h2>
        <Lines lines={[{ text: "See this wallet's address, balances and history", risky: false }, ...summary.methods]} />
        <h2>Its limits</h2>
        <Lines lines={summary.limits} />
      </div>
      {!terms.recipients && <p class="notice warning">It can pay anyone. If it is tricked, you can lose all that its limits allow, in every period until you revoke it.</p>}
      {enforced && <p class="notice">Your guardians will be asked to approve this access. Until they do, it can use only your trusted contacts, lists and allowances.</p>}
      <Details
        items={[
          { label: "Until", value: `${formatTime(terms.expiresAt)}, unless revoked` },
          { label: "Wallet", value: `${titleOf(network)}, ${shortAddress(wallet.address)}` },
        ]}
      />
      {children}
      <ErrorNotice error={action.error} />
      <div class="pair">
        <button disabled={action.busy} onClick={onBack}>
          Back
        </button>
        <button class="primary" disabled={!clickable || action.busy} onClick={() => action.run(agree)}>
          {action.busy ? "Working…" : label}
        </button>
      </div>
    </>
  );
}
