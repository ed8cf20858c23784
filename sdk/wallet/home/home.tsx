import { useEffect, useState } from "preact/hooks";
import type { PageClient } from "../auth/page-client.js";
import { Await, ErrorNotice, Shell } from "../parts/common.js";
import { shortAddress, titleOf } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { Access } from "./access.js";
import { Activity } from "./activity.js";
import { Assets } from "./assets.js";
import { Protection } from "./protection.js";

const TABS = { Assets, Activity, Access, Protection };
const NEW_WALLET = "new";

function useTab() {
  const read = () => (Object.keys(TABS) as (keyof typeof TABS)[]).find((tab) => location.hash === `#${tab.toLowerCase()}`) ?? "Assets";
  const [tab, setTab] = useState(read);
  useEffect(() => {
    const follow = () => setTab(read);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return tab;
}

/** Networks with a node come first. One without can still have sessions and contacts. */
export function Home({ client }: { client: PageClient }) {
  const { name, networks: all } = client.project;
  const networks = all.toSorted((one, other) => Number(other.hasNode) - Number(one.hasNode));
  const [networkId, setNetworkId] = useState<string>();
  const [walletId, setWalletId] = useState<string>();
  const network = networks.find(({ id }) => id === networkId) ?? networks[0] ?? all[0];
  const wallets = useLoaded(network.family, () => client.walletsOfType(network.family));
  const wallet = wallets.value?.find(({ id }) => id === walletId) ?? wallets.value?.[0];
  const action = useAction();
  const tab = useTab();
  const Tab = TABS[tab];

  const chooseWallet = (id: string) =>
    action.run(async () => {
      setWalletId(id === NEW_WALLET ? (await client.createWallet({ type: network.family })).wallet.id : id);
      wallets.reload();
    });
  const signOut = (
    <button class="small plain" title={client.auth.current.user?.email} onClick={() => action.run(() => client.signOut())}>
      Sign out
    </button>
  );

  return (
    <Shell name={name} wide aside={signOut}>
      <div class="pair">
        <label>
          Network
          <select value={network.id} onChange={(event) => setNetworkId(event.currentTarget.value)}>
            {networks.map((each) => (
              <option value={each.id}>{titleOf(each)}</option>
            ))}
          </select>
        </label>
        <label>
          Wallet
          <select value={wallet?.id} onChange={(event) => chooseWallet(event.currentTarget.value)}>
            {wallets.value?.map(({ id, address }) => <option value={id}>{shortAddress(address)}</option>)}
            {wallet && <option value={NEW_WALLET}>Make a new wallet</option>}
          </select>
        </label>
      </div>
      <nav aria-label="Sections">
        {Object.keys(TABS).map((each) => (
          <a href={`#${each.toLowerCase()}`} aria-current={each === tab ? "page" : undefined}>
            {each}
          </a>
        ))}
      </nav>
      <ErrorNotice error={action.error} />
      <Await loaded={wallets}>{() => wallet && <Tab key={`${network.id} ${wallet.id}`} client={client} network={network} wallet={wallet} />}</Await>
    </Shell>
  );
}
