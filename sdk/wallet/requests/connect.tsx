import { useState } from "preact/hooks";
import type { SessionGrant } from "../../src/api/sessions.js";
import { KeysteadError } from "../../src/core/errors.js";
import { isUnclear } from "../../src/core/retries.js";
import { isMinedOrHeld, prepare } from "../../src/core/sending.js";
import type { Requests } from "../../src/popup/protocol.js";
import { requireValidApprovals } from "../../src/sessions/terms.js";
import { Await, Card, Details } from "../parts/common.js";
import { shortAddress, formatTime, titleOf } from "../parts/format.js";
import { Lines } from "../parts/terms.js";
import { feeOf, review } from "../transactions/review.js";
import { Requester, ConsentButtons } from "./consent.js";
import { appNameOf, usePreview, useRequestState, type RequestProps } from "./request.js";
import { approvalTransactions, describeApproval } from "./token-approvals.js";
import { WalletChoice } from "./wallet-choice.js";

const DAY_MS = 86_400_000;
const MAX_DAYS = 3650;

type Props = RequestProps<Requests["connect"]>;
type Terms = Awaited<ReturnType<typeof loadTerms>>;

async function loadTerms({ incoming, request, network, client }: Props, chosen: string | undefined) {
  const { credentialId, allowedMethods, spendLimits, recipients, validityDays, approvalRequests } = request;
  requireValidApprovals(network, approvalRequests);
  const wallets = await client.walletsOfType(network.family);
  const wallet = wallets.find(({ id }) => id === chosen) ?? wallets[0];
  const target = { walletId: wallet.id, network: network.id };
  const expiresAt = new Date(Date.now() + Math.min(validityDays, MAX_DAYS) * DAY_MS).toISOString();
  const app = { name: appNameOf(incoming), origin: incoming.origin };
  const grant: SessionGrant = { ...target, credentialId, allowedMethods, spendLimits, recipients, expiresAt, app };
  const transactions = approvalTransactions(network, wallet, approvalRequests);
  const [preview, { policy }, reviews] = await Promise.all([
    client.call("PreviewSession", grant),
    client.call("GetProtection", target),
    Promise.all(transactions.map((calls) => review(client, network, wallet, calls))),
  ]);
  return { wallets, wallet, grant: { ...grant, expiresAt: preview.expiresAt }, summary: preview.summary, enforced: policy === "enforce", transactions, reviews };
}

/** Grants the session and sends its approvals. The app hears of each step first, so it learns the truth even if this window closes. */
async function allow({ incoming, network, client }: Props, { wallet, grant, enforced, transactions }: Terms) {
  const target = { walletId: wallet.id, network: network.id };
  const session = { walletId: wallet.id, address: wallet.address, expiresAt: grant.expiresAt, guardiansAsked: enforced };
  const txnIds: string[] = [];
  let approvalTransactionHash;
  await incoming.begin({ session, incomplete: transactions.length > 0 });
  const { approval } = await client.call("GrantSession", grant).catch((failure: unknown) => {
    if (!isUnclear(failure)) incoming.undo();
    throw failure;
  });
  session.guardiansAsked = approval !== undefined;
  try {
    for (const [index, calls] of transactions.entries()) {
      // The key makes a second try reuse an approval that was sent, and gives a fresh quote for one that was not.
      const { txnId } = await prepare(client.call, { ...target, idempotencyKey: `connect ${grant.credentialId} ${wallet.id} ${index}` }, calls);
      await incoming.begin({ session, txnIds: [...txnIds, txnId], incomplete: index < transactions.length - 1 });
      approvalTransactionHash = (await client.execute({ ...target, txnId, until: isMinedOrHeld })).txnHash;
      txnIds.push(txnId);
    }
  } catch (failure) {
    await client.call("RevokeAccess", { walletId: wallet.id, targetCredentialId: grant.credentialId });
    if (!(failure instanceof KeysteadError) || failure.reason === "OUTCOME_UNKNOWN") throw failure;
    if (txnIds.length === 0) incoming.undo();
    return incoming.fail(failure);
  }
  incoming.answer({ ...session, approvalTransactionHash, recipientsKept: true });
}

export function Connect(props: Props) {
  const { incoming, request, network } = props;
  const [chosen, choose] = useState<string>();
  const loaded = usePreview(incoming, chosen ?? "", () => loadTerms(props, chosen));
  const { phase } = useRequestState(incoming);
  const shown = loaded.value;
  return (
    <>
      <Requester incoming={incoming} wants="wants to use your wallet" />
      <Await loaded={loaded}>
        {({ wallets, wallet, grant, summary, enforced, reviews }) => {
          const waits = reviews.some((each) => each.waits);
          return (
            <>
              <Card title={enforced ? "It asks to be able to" : "Without asking again, it can"}>
                <Lines lines={summary.methods} />
                <h2>Its limits</h2>
                <Lines lines={summary.limits} />
                {enforced && (
                  <p class="notice">
                    Your guardians will be asked to approve this access. Until they do, it can use only your trusted contacts, lists and allowances, and anything
                    else waits for them.
                  </p>
                )}
              </Card>
              {reviews.length > 0 && (
                <Card title={waits ? "Token approvals, which may wait for your guardians" : "Token approvals, sent now"}>
                  <Lines lines={request.approvalRequests.map((approval) => describeApproval(network, approval))} />
                  <Details items={reviews.map(({ quote }) => ({ label: "Network fee", value: feeOf(quote) }))} />
                  <p class="quiet">These are outside the limits, and stay after the app's access ends.</p>
                </Card>
              )}
              <section class="card stack tight">
                <Details
                  items={[
                    { label: "Until", value: `${formatTime(grant.expiresAt)}, unless revoked` },
                    { label: "Wallet", value: `${titleOf(network)}, ${shortAddress(wallet.address)}` },
                  ]}
                />
                {phase === "open" && <WalletChoice wallets={wallets} chosen={wallet} onChoose={choose} />}
              </section>
            </>
          );
        }}
      </Await>
      <ConsentButtons incoming={incoming} label="Allow" problem={loaded.problem} agree={shown && (() => allow(props, shown))} />
    </>
  );
}
