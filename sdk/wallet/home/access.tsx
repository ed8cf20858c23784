import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { CredentialInfo } from "../../src/api/access.js";
import type { Scope } from "../../src/api/scopes.js";
import { findNetwork, sameAddress } from "../../src/core/networks.js";
import type { Network } from "../../src/api/project.js";
import { AddAgent } from "../agents/add-agent.js";
import { Await, Card, ErrorNotice, Rows } from "../parts/common.js";
import { shortAddress, formatAmount, formatPeriod, formatTime, NATIVE_DECIMALS, titleOf } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { Lines } from "../parts/terms.js";
import { IdentitiesCard } from "./identities.js";
import type { TabProps } from "./tab-props.js";

const REFRESH_MS = 15_000;

function spent(network: Network | undefined, { token, period, spent }: Scope["spendLimits"][number]) {
  const known =
    token === "native" ? network && { symbol: network.symbol, decimals: NATIVE_DECIMALS } : network?.tokens.find(({ address }) => sameAddress(address, token));
  // An unlisted token's decimals are not known here, and a number without them would mislead.
  const amount = known ? `${formatAmount(spent, known.decimals)} ${known.symbol}` : `${BigInt(spent) > 0n ? "some" : "none"} of the token ${shortAddress(token)}`;
  return period ? `${amount} in the last ${formatPeriod(period)}` : amount;
}

function Session({ scope, expiresAt, networks, button }: { scope: Scope; expiresAt: string; networks: Network[]; button: ComponentChildren }) {
  const network = findNetwork(networks, scope.network);
  return (
    <div class="grow stack tight">
      <div class="bar">
        <p class="grow">
          <strong>{scope.app?.name ?? "An app"}</strong> {scope.approvedByGuardians && <span class="badge">Approved by guardians</span>}
        </p>
        {button}
      </div>
      <p class="quiet">{[scope.app?.origin, network && titleOf(network), `until ${formatTime(expiresAt)}`].filter(Boolean).join(" · ")}</p>
      {scope.spendLimits.length > 0 && <p>Used so far: {scope.spendLimits.map((limit) => spent(network, limit)).join(", ")}</p>}
      <Lines lines={[...scope.summary.methods, ...scope.summary.limits]} />
    </div>
  );
}

const nameOf = ({ device }: CredentialInfo) => device?.name ?? "An app or unknown browser";

function Device({ entry }: { entry: CredentialInfo }) {
  const { device, isCaller, expiresAt } = entry;
  return (
    <div class="grow">
      <strong>{nameOf(entry)}</strong> {isCaller && <span class="badge">This device</span>}
      {device && !isCaller && <p class="quiet">Last used {formatTime(device.lastUsedAt)}</p>}
      {device && <p class="quiet">Signed in {formatTime(device.signedInAt)}</p>}
      <p class="quiet">Expires {formatTime(expiresAt)}</p>
    </div>
  );
}

export function Access({ client, network, wallet }: TabProps) {
  const [adding, setAdding] = useState(false);
  const loaded = useLoaded("access", () => client.listAccess({ walletId: wallet.id }), REFRESH_MS);
  const action = useAction();
  const revoke = ({ credentialId }: CredentialInfo, label: string, name: string) => (
    <button
      class="small danger"
      aria-label={`${label} ${name}`}
      disabled={action.busy}
      onClick={() => action.run(() => client.call("RevokeAccess", { walletId: wallet.id, targetCredentialId: credentialId }).finally(loaded.reload))}
    >
      {label}
    </button>
  );
  const sessions = (entries: CredentialInfo[]) =>
    entries.flatMap((entry) =>
      entry.scope ? (
        <li key={entry.credentialId}>
          <Session scope={entry.scope} expiresAt={entry.expiresAt} networks={client.project.networks} button={revoke(entry, "Revoke", entry.scope.app?.name ?? "an app")} />
        </li>
      ) : (
        []
      ),
    );

  return (
    <Await loaded={loaded}>
      {(entries) => (
        <>
          <ErrorNotice error={action.error} />
          <Card title="Apps">
            <Rows empty="No app can act for this wallet.">{sessions(entries.filter(({ scope }) => !scope?.agent))}</Rows>
          </Card>
          <Card title="AI agents">
            <Rows empty="No agent can pay from this wallet.">{sessions(entries.filter(({ scope }) => scope?.agent))}</Rows>
            <button onClick={() => setAdding(true)}>Add an agent</button>
          </Card>
          {adding && <AddAgent client={client} network={network} wallet={wallet} onChange={loaded.reload} onClose={() => setAdding(false)} />}
          <Card title="Signed-in devices">
            <p class="quiet">A device can use all of your wallets. Signing one out also cancels its waiting requests, and ends the access that it gave to apps and agents.</p>
            <Rows empty="None.">
              {entries
                .filter(({ scope }) => !scope)
                .map((entry) => (
                  <li key={entry.credentialId}>
                    <Device entry={entry} />
                    {!entry.isCaller && revoke(entry, "Sign out", nameOf(entry))}
                  </li>
                ))}
            </Rows>
          </Card>
          <IdentitiesCard client={client} />
        </>
      )}
    </Await>
  );
}
