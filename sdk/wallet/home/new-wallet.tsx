import { useState } from "preact/hooks";
import type { Family } from "../../src/api/project.js";
import type { Wallet } from "../../src/api/wallets.js";
import type { PageClient } from "../auth/page-client.js";
import { ErrorNotice, Heading } from "../parts/common.js";
import { Dialog } from "../parts/dialog.js";
import { useAction } from "../parts/hooks.js";

interface Props {
  client: PageClient;
  type: Family;
  known: Wallet[];
  onMade: (wallet: Wallet) => void;
}

export function NewWallet({ client, type, known, onMade }: Props) {
  const [asking, setAsking] = useState(false);
  const action = useAction();
  const make = async () => {
    // An earlier try may have made one although its reply was lost.
    const earlier = action.error === undefined ? [] : await client.listWallets();
    const made = earlier.find((each) => each.type === type && !known.some(({ id }) => id === each.id));
    onMade(made ?? (await client.call("CreateWallet", { type })).wallet);
    setAsking(false);
  };
  return (
    <>
      <button class="small plain" onClick={() => setAsking(true)}>
        New wallet
      </button>
      {asking && (
        <Dialog label="New wallet" onClose={() => setAsking(false)}>
          <Heading>Make another wallet?</Heading>
          <p>It gets an address of its own, and starts empty. You use it with the same sign-in. A wallet cannot be deleted.</p>
          <ErrorNotice error={action.error} />
          <div class="pair">
            <button onClick={() => setAsking(false)}>Cancel</button>
            <button class="primary" disabled={action.busy} onClick={() => action.run(make)}>
              Make a wallet
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
