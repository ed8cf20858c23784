import { useState } from "preact/hooks";
import { Await, Card, Details, Heading } from "../../wallet/parts/common.js";
import { shortAddress } from "../../wallet/parts/format.js";
import { useLoaded } from "../../wallet/parts/hooks.js";
import { unlessMissing } from "../api/client.js";
import type { User, UserStatus } from "../api/types.js";
import { Badge, Choice } from "../parts/controls.js";
import { useDesk } from "../parts/desk.js";
import { when } from "../parts/words.js";
import { Activity } from "../wallets/activity.js";
import { UnfinishedPayments } from "../wallets/payments.js";
import { describeSignIn, nameOfUser, signInsOf, walletsOf } from "./accounts.js";
import { Approvals, Devices, SupportHistory, Wallets } from "./cards.js";
import { StatusNotices, SupportJobs } from "./jobs.js";

export function UserScreen({ id }: { id: string }) {
  const { api } = useDesk();
  const [version, setVersion] = useState(0);
  const loaded = useLoaded(id, () => Promise.all([api.get<User>(`users/${id}`).catch(unlessMissing), api.get<UserStatus>(`users/${id}/status`)]));
  const refresh = () => {
    loaded.reload();
    setVersion((last) => last + 1);
  };
  return (
    <Await loaded={loaded}>
      {([user, status]) =>
        user && status.erasure?.state !== "done" ? (
          <Profile user={user} status={status} version={version} refresh={refresh} />
        ) : (
          <>
            <Heading>This user has been erased</Heading>
            <SupportHistory userId={id} version={version} />
          </>
        )
      }
    </Await>
  );
}

function Profile({ user, status, version, refresh }: { user: User; status: UserStatus; version: number; refresh: () => void }) {
  const wallets = walletsOf(user);
  const [chosen, setChosen] = useState<string>();
  const wallet = wallets.find(({ id }) => id === chosen) ?? wallets[0];
  const metadata = user.custom_metadata ? [{ label: "Metadata", value: JSON.stringify(user.custom_metadata, null, 2) }] : [];
  return (
    <>
      <div class="bar">
        <Heading>
          {nameOfUser(user)} {status.freeze && <Badge state="frozen" />}
        </Heading>
        <button type="button" class="small" onClick={refresh}>
          Refresh
        </button>
      </div>
      <StatusNotices userId={user.id} status={status} onChange={refresh} />
      <div class="columns">
        <div class="stack">
          <Card title="Account">
            <Details items={[...signInsOf(user).map(describeSignIn), { label: "Id", value: user.id }, { label: "Created", value: when(user.created_at * 1000) }, ...metadata]} />
            <SupportJobs user={user} status={status} onChange={refresh} />
          </Card>
          <Wallets userId={user.id} wallets={wallets} version={version} />
          {wallet && wallets.length > 1 && (
            <Choice label="Payments and activity of" value={wallet.id} options={wallets.map(({ id, address, chain_type }) => [id, `${shortAddress(address)} (${chain_type})`])} onChange={setChosen} />
          )}
          {wallet && <UnfinishedPayments walletId={wallet.id} version={version} onChange={refresh} />}
        </div>
        <div class="stack">
          {wallet && <Activity walletId={wallet.id} version={version} />}
          <Approvals userId={user.id} version={version} />
          <Devices userId={user.id} version={version} />
          <SupportHistory userId={user.id} version={version} />
        </div>
      </div>
    </>
  );
}
