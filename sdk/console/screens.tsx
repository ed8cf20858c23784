import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Action } from "./api/types.js";
import { useDesk } from "./parts/desk.js";
import { Audit } from "./project/audit.js";
import { Keys } from "./project/keys.js";
import { Overview } from "./project/overview.js";
import { Trustlists } from "./project/trustlists.js";
import { Deliveries, Webhooks } from "./project/webhooks.js";
import { FindUser } from "./users/find-user.js";
import { UserScreen } from "./users/user.js";
import { ServerWallet, Treasury } from "./wallets/treasury.js";

interface Tab {
  name: string;
  title: string;
  needs: Action;
  show: (id: string | undefined) => JSX.Element;
}

const USERS: Tab = { name: "users", title: "Users", needs: "read_user", show: (id) => (id ? <UserScreen id={id} /> : <FindUser />) };
const TABS: Tab[] = [
  USERS,
  { name: "overview", title: "Overview", needs: "read_project", show: () => <Overview /> },
  { name: "treasury", title: "Treasury", needs: "read_wallet", show: (id) => (id ? <ServerWallet id={id} /> : <Treasury />) },
  { name: "trustlists", title: "Trustlists", needs: "read_project", show: () => <Trustlists /> },
  { name: "keys", title: "Server keys", needs: "read_keys", show: () => <Keys /> },
  { name: "webhooks", title: "Webhooks", needs: "read_webhooks", show: (id) => (id ? <Deliveries id={id} /> : <Webhooks />) },
  { name: "audit", title: "Audit", needs: "read_audit", show: (id) => <Audit subjectId={id} /> },
];

/** Only an id is taken from the address, so a link cannot make the page call a route of its author's choice. */
const ROUTE = /^#([a-z]+)(?:\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}))?$/;

export function Screens() {
  const { can } = useDesk();
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => setHash(location.hash);
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  const [, name, id] = ROUTE.exec(hash.toLowerCase()) ?? [];
  const tabs = TABS.filter(({ needs }) => can(needs));
  const named = tabs.find((tab) => tab.name === name);
  const current = named ?? USERS;
  return (
    <>
      <nav aria-label="Console">
        {tabs.map((tab) => (
          <a href={`#${tab.name}`} aria-current={tab === current ? "page" : undefined}>
            {tab.title}
          </a>
        ))}
      </nav>
      <div class="stack" key={hash}>
        {current.show(named && id)}
      </div>
    </>
  );
}
