import { Await, Card, Rows } from "../../wallet/parts/common.js";
import { useLoaded } from "../../wallet/parts/hooks.js";
import type { Approval, Device, SupportAction, UserBalances, Wallet } from "../api/types.js";
import { Badge } from "../parts/controls.js";
import { useDesk } from "../parts/desk.js";
import { List } from "../parts/list.js";
import { networkName, sentenceCase, tokens, when } from "../parts/words.js";

interface Props {
  userId: string;
  version: number;
}

export function Holding({ holding }: { holding: UserBalances["data"][number] }) {
  const network = useDesk().networkOf(holding.caip2);
  // Anyone can make a token with any symbol.
  const listed = holding.token === "native" || network?.tokens.some(({ address }) => BigInt(address) === BigInt(holding.token));
  return (
    <p>
      <strong>{tokens(holding.amount, holding)}</strong> <span class="quiet">on {networkName(network, holding.caip2)}</span> {!listed && <Badge state="unverified" />}
    </p>
  );
}

export function Wallets({ userId, wallets, version }: Props & { wallets: Wallet[] }) {
  const { api } = useDesk();
  const loaded = useLoaded(`${userId} ${version}`, () => api.get<UserBalances>(`users/${userId}/balances`));
  const held = (wallet: Wallet) => loaded.value?.data.filter(({ wallet_id }) => wallet_id === wallet.id);
  return (
    <Card title="Wallets">
      <Rows empty="This user has no wallet.">
        {wallets.map((wallet) => (
          <li>
            <div class="grow">
              <p class="mono">{wallet.address}</p>
              {held(wallet)?.map((holding) => <Holding holding={holding} />)}
              {held(wallet)?.length === 0 && <p class="quiet">No balance was found.</p>}
            </div>
          </li>
        ))}
      </Rows>
      <Await loaded={loaded}>{({ complete }) => !complete && <p class="notice warning">There may be more: a network could not be read, or the list was cut short.</p>}</Await>
    </Card>
  );
}

export function Devices({ userId, version }: Props) {
  return (
    <Card title="Devices">
      <List<Device> path={`users/${userId}/devices`} version={version} empty="No device is signed in.">
        {(device) => (
          <>
            <div class="grow">
              <strong>{device.name ?? (device.kind === "session" ? "An app" : "An unnamed device")}</strong>
              <p class="quiet">
                Last used on {when(device.last_used_at)}. It expires on {when(device.expires_at)}.
              </p>
            </div>
            {device.kind === "session" && <Badge state="session" />}
          </>
        )}
      </List>
    </Card>
  );
}

export function Approvals({ userId, version }: Props) {
  return (
    <Card title="Approvals">
      <List<Approval> path={`users/${userId}/approvals`} version={version} empty="The guardians have not been asked anything.">
        {({ summary, state, effective_at, expires_at }) => (
          <>
            <div class="grow">
              <p>{summary}</p>
              {state === "pending" && effective_at !== undefined && <p class="quiet">It takes effect on {when(effective_at)}, unless it is rejected.</p>}
              {state === "pending" && effective_at === undefined && expires_at !== undefined && <p class="quiet">It expires on {when(expires_at)}.</p>}
            </div>
            <Badge state={state} />
          </>
        )}
      </List>
    </Card>
  );
}

export function SupportHistory({ userId, version }: Props) {
  const { can, nameOf } = useDesk();
  return (
    <Card title="Support history">
      <List<SupportAction> path="support_actions" parameters={{ user_id: userId }} version={version} empty="Support has changed nothing for this user.">
        {({ action, actor, reason, created_at }) => (
          <div class="grow">
            <strong>{sentenceCase(action)}</strong>
            {reason && <p class="message">{reason}</p>}
            <p class="quiet">
              {when(created_at)}, by {nameOf(actor)}
            </p>
          </div>
        )}
      </List>
      {can("read_audit") && <a href={`#audit/${userId}`}>Who has looked at this user</a>}
    </Card>
  );
}
