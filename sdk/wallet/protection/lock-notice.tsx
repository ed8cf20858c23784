import { useEffect, useState } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import type { Protection } from "../../src/api/protection.js";
import type { Wallet } from "../../src/api/wallets.js";
import type { KeysteadClient } from "../../src/client/client.js";
import { Card, ErrorNotice } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { ApprovalProgress } from "./approval-progress.js";

const REFRESH_MS = 10_000;

interface Props {
  client: KeysteadClient;
  wallet: Pick<Wallet, "id">;
  network: Pick<Network, "id">;
}

/** Says who has locked the wallet, and offers the way out. It shows nothing for a wallet that is not locked. */
export const LockNotice = (props: Props) => <Lock key={props.wallet.id} {...props} />;

function whoLocked({ lockedBy, lockingGuardian }: Protection, ownEmail?: string) {
  if (lockedBy?.includes("support")) return "The app's support has frozen your account, and only they can unfreeze it.";
  if (lockedBy?.includes("operator")) return "The operator of this service locked it, and only they can unlock it. Ask the app's support.";
  if (lockingGuardian === undefined) return "One of your guardians locked it.";
  return lockingGuardian === ownEmail?.toLowerCase() ? `It was locked from a link in your own email, ${lockingGuardian}.` : `Your guardian ${lockingGuardian} locked it.`;
}

function Lock({ client, wallet, network }: Props) {
  const { value: rules, reload } = useLoaded(network.id, () => client.call("GetProtection", { walletId: wallet.id, network: network.id }), REFRESH_MS);
  const [asked, setAsked] = useState<{ id: string; refused?: boolean }>();
  const action = useAction();
  const open = rules?.approvals.find(({ kind }) => kind === "unlock")?.id;
  useEffect(() => {
    if (open) setAsked({ id: open });
  }, [open]);

  if (!rules?.locked) {
    return rules && asked ? (
      <p class="notice" role="status">
        Your wallet is unlocked.
      </p>
    ) : null;
  }
  const mayAsk = !rules.lockedBy?.some((lock) => lock !== "guardian");
  const ask = async () => setAsked({ id: (await client.call("UnlockWallet", { walletId: wallet.id })).approval.id });
  return (
    <Card title="This wallet is locked">
      <p class="notice danger" role="alert">
        {whoLocked(rules, client.auth.current.user?.email)}
      </p>
      <p>It keeps what it holds and can still receive, but it cannot send or sign anything.</p>
      {mayAsk && asked && (
        <ApprovalProgress client={client} approvalId={asked.id} onEnded={(state) => (state === "used" ? reload() : setAsked({ ...asked, refused: true }))} />
      )}
      <ErrorNotice error={action.error} />
      {mayAsk && (!asked || asked.refused) && (
        <>
          <p class="quiet">Before you unlock it, make sure that nobody else can read your email or sign in as you.</p>
          <button class="primary" disabled={action.busy} onClick={() => action.run(ask)}>
            Ask to unlock it
          </button>
        </>
      )}
    </Card>
  );
}
