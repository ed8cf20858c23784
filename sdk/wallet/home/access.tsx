import type { CredentialInfo } from "../../src/api/access.js";
import type { Scope } from "../../src/api/scopes.js";
import { findNetwork, sameAddress } from "../../src/core/networks.js";
import type { Network } from "../../src/api/project.js";
import { Await, Card, ErrorNotice, Rows } from "../parts/common.js";
import { shortAddress, formatAmount, formatTime, NATIVE_DECIMALS, titleOf } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { Lines } from "../parts/terms.js";
import type { TabProps } from "./tab-props.js";

function spent(network: Network, { token, period, spent }: Scope["spendLimits"][number]) {
  const known =
    token === "native" ? { symbol: network.symbol, decimals: NATIVE_DECIMALS } : network.tokens.find(({ address }) => sameAddress(address, token));
  const amount = known ? `${formatAmount(spent, known.decimals)} ${known.symbol}` : `${spent} base units of ${shortAddress(token)}`;
  return period ? `${amount} in the last ${period}` : amount;
}

function Session({ scope, expiresAt, networks }: { scope: Scope; expiresAt: string; networks: Network[] }) {
  const network = findNetwork(networks, scope.network) as Network;
  return (
    <div class="grow stack tight">
      <p>
        <strong>{scope.app?.name ?? "An app"}</strong> {scope.approvedByGuardians && <span class="badge">Approved by guardians</span>}
      </p>
      <p class="quiet">{[scope.app?.origin, titleOf(network), `until ${formatTime(expiresAt)}`].filter(Boolean).join(" · ")}</p>
      <Lines lines={[...scope.summary.methods, ...scope.summary.limits]} />
      {scope.spendLimits.length > 0 && <p class="quiet">Used so far: {scope.spendLimits.map((limit) => spent(network, limit)).join(", ")}</p>}
    </div>
  );
}

export function Access({ client, wallet }: TabProps) {
  const loaded = useLoaded("access", () => client.listAccess({ walletId: wallet.id }));
  const action = useAction();
  const revoke = ({ credentialId }: CredentialInfo, name: string) => (
    <button
      class="small danger"
      aria-label={`Revoke ${name}`}
      disabled={action.busy}
      onClick={() => action.run(() => client.call("RevokeAccess", { walletId: wallet.id, targetCredentialId: credentialId }).finally(loaded.reload))}
    >
      Revoke
    </button>
  );

  return (
    <Await loaded={loaded}>
      {(entries) => (
        <>
          <ErrorNotice error={action.error} />
          <Card title="Apps">
            <Rows empty="No app can act for this wallet.">
              {entries.flatMap((entry) =>
                entry.scope ? (
                  <li>
                    <Session scope={entry.scope} expiresAt={entry.expiresAt} networks={client.project.networks} />
                    {revoke(entry, entry.scope.app?.name ?? "an app")}
                  </li>
                ) : (
                  []
                ),
              )}
            </Rows>
          </Card>
          <Card title="Signed-in devices">
            <p class="quiet">A device can use all of your wallets. Revoking one also ends the access that it gave to apps.</p>
            <Rows empty="None.">
              {entries
                .filter(({ scope }) => !scope)
                .map((entry) => (
                  <li>
                    <div class="grow">
                      <strong>{entry.isCaller ? "This device" : `Device ${entry.credentialId.slice(-6)}`}</strong>
                      <p class="quiet">Signed in until {formatTime(entry.expiresAt)}</p>
                    </div>
                    {!entry.isCaller && revoke(entry, `device ${entry.credentialId.slice(-6)}`)}
                  </li>
                ))}
            </Rows>
          </Card>
        </>
      )}
    </Await>
  );
}
