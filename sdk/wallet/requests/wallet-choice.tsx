import { useState } from "preact/hooks";
import type { Wallet } from "../../src/api/wallets.js";
import type { Requests } from "../../src/popup/protocol.js";
import { Await, Card, Details } from "../parts/common.js";
import { shortAddress } from "../parts/format.js";
import { ConsentButtons, Requester } from "./consent.js";
import { usePreview, type RequestProps } from "./request.js";

/** Shows nothing to a user who has one wallet. */
export function WalletChoice({ wallets, chosen, onChoose }: { wallets: Wallet[]; chosen: Wallet; onChoose: (id: string) => void }) {
  return wallets.length > 1 ? (
    <select aria-label="Use another wallet" value={chosen.id} onChange={(event) => onChoose(event.currentTarget.value)}>
      {wallets.map(({ id, address }) => (
        <option value={id}>{shortAddress(address)}</option>
      ))}
    </select>
  ) : null;
}

export function ShareAddress({ incoming, network, client }: RequestProps<Requests["shareAddress"]>) {
  const [chosen, choose] = useState<string>();
  const loaded = usePreview(incoming, "wallets", () => client.walletsOfType(network.family));
  const wallet = loaded.value?.find(({ id }) => id === chosen) ?? loaded.value?.[0];
  return (
    <>
      <Requester incoming={incoming} wants="wants to connect to your wallet" />
      <Await loaded={loaded}>
        {(wallets) => (
          <Card title="It will see">
            <p>Your wallet's address, and with it your balances and history. It cannot sign or send anything without asking you.</p>
            <Details items={[{ label: "Wallet", value: (wallet ?? wallets[0]).address }]} />
            <WalletChoice wallets={wallets} chosen={wallet ?? wallets[0]} onChoose={choose} />
          </Card>
        )}
      </Await>
      <ConsentButtons incoming={incoming} label="Connect" problem={loaded.problem} agree={wallet && (() => Promise.resolve(incoming.answer({ address: wallet.address })))} />
    </>
  );
}
