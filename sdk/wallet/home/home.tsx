import { useEffect, useState } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import type { Wallet } from "../../src/api/wallets.js";
import type { PageClient } from "../auth/page-client.js";
import { Await, Details, ErrorNotice, Shell } from "../parts/common.js";
import { shortAddress, titleOf } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { ChangeNotice } from "../protection/change-notice.js";
import { LockNotice } from "../protection/lock-notice.js";
import { Access } from "./access.js";
import { Activity } from "./activity.js";
import { Assets } from "./assets.js";
import { NewWallet } from "./new-wallet.js";
import { Protection } from "./protection.js";
import { SendsInProgress } from "./send-progress.js";
import { useSends } from "./sends.js";
import type { TabProps } from "./tab-props.js";

const TABS = ["Assets", "Activity", "Access", "Protection"] as const;

function useTab() {
  const read = () => TABS.find((tab) => location.hash === `#${tab.toLowerCase()}`) ?? "Assets";
  const [tab, setTab] = useState(read);
  useEffect(() => {
    const follow = () => setTab(read);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return tab;
}

/** A choice that outlasts a reload, where the browser allows storage. */
function useChoice(key: string) {
  const [chosen, setChosen] = useState<Partial<Record<string, string>>>({});
  const choose = (value: string) => {
    setChosen({ ...chosen, [key]: value });
    try {
      localStorage.setItem(key, value);
    } catch {
      // It then lasts until the reload.
    }
  };
  try {
    return [chosen[key] ?? localStorage.getItem(key), choose] as const;
  } catch {
    return [chosen[key], choose] as const;
  }
}

/** The networks with a node. A wallet that none of them serves can still have sessions and guardians, so it gets one without. */
function offeredNetworks(all: Network[], wallets: Wallet[]) {
  const live = all.filter(({ hasNode }) => hasNode);
  const unserved = [...new Set(wallets.map(({ type }) => type))].filter((type) => !live.some(({ family }) => family === type));
  return [...live, ...unserved.flatMap((type) => all.find(({ family }) => family === type) ?? [])];
}

function WalletView(props: TabProps) {
  const { network, wallet } = props;
  const tab = useTab();
  const sends = useSends(props);
  const needsNode = tab === "Assets" || tab === "Activity";
  return (
    <>
      <h1 class="unseen">{tab}</h1>
      <LockNotice {...props} />
      <SendsInProgress {...props} sends={sends} />
      <nav aria-label="Sections">
        {TABS.map((each) => (
          <a href={`#${each.toLowerCase()}`} aria-current={each === tab ? "page" : undefined}>
            {each}
          </a>
        ))}
      </nav>
      {needsNode && !network.hasNode && (
        <div class="card stack">
          <p>This wallet can sign for apps on {titleOf(network)}, but cannot show balances or send there.</p>
          <Details items={[{ label: "Address", value: wallet.address }]} />
        </div>
      )}
      {tab === "Assets" && network.hasNode && <Assets {...props} sends={sends} />}
      {tab === "Activity" && network.hasNode && <Activity {...props} />}
      {tab === "Access" && <Access {...props} />}
      {tab === "Protection" && <Protection {...props} />}
    </>
  );
}

export function Home({ client }: { client: PageClient }) {
  const { projectId, name, networks: all } = client.project;
  const everyWallet = useLoaded("wallets", () => client.listWallets());
  const networks = offeredNetworks(all, everyWallet.value ?? []);
  const [networkId, chooseNetwork] = useChoice(`keystead network ${projectId}`);
  const network = networks.find(({ id }) => id === networkId) ?? networks[0] ?? all[0];
  const wallets = useLoaded(network.family, () => client.walletsOfType(network.family));
  const [walletId, chooseWallet] = useChoice(`keystead wallet ${projectId} ${network.family}`);
  const [made, setMade] = useState<Wallet[]>([]);
  const listed = wallets.value ?? [];
  const own = [...listed, ...made.filter(({ id, type }) => type === network.family && !listed.some((each) => each.id === id))];
  const wallet = own.find(({ id }) => id === walletId) ?? own[0];
  const action = useAction();

  const onMade = (another: Wallet) => {
    setMade([...made, another]);
    chooseWallet(another.id);
  };
  const signOut = (
    <button class="small plain" onClick={() => action.run(() => client.signOut())}>
      Sign out
    </button>
  );

  return (
    <Shell name={name} wide aside={signOut}>
      <ErrorNotice error={action.error} />
      <ChangeNotice client={client} />
      <div class="pair">
        <label>
          Network
          <select value={network.id} onChange={(event) => chooseNetwork(event.currentTarget.value)}>
            {(networks.length > 0 ? networks : [network]).map((each) => (
              <option value={each.id}>{titleOf(each)}</option>
            ))}
          </select>
        </label>
        <label>
          Wallet
          <select value={wallet?.id} onChange={(event) => chooseWallet(event.currentTarget.value)}>
            {own.map(({ id, address }) => (
              <option value={id}>{shortAddress(address)}</option>
            ))}
          </select>
        </label>
      </div>
      <Await loaded={wallets}>{() => wallet && <WalletView key={`${network.id} ${wallet.id}`} client={client} network={network} wallet={wallet} />}</Await>
      <div class="bar foot">
        <p class="quiet">{client.auth.current.user?.email}</p>
        {wallets.value && <NewWallet client={client} type={network.family} known={own} onMade={onMade} />}
      </div>
    </Shell>
  );
}
