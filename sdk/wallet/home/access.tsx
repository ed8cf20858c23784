import { findNetwork, sameAddress } from "../../src/networks.js";
import type { Network } from "../../src/server.js";
import { Await, Card, Problem, Rows } from "../parts/common.js";
import { brief, formatAmount, formatTime, NATIVE_DECIMALS, titleOf } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { Lines, type Summary } from "../parts/terms.js";
import type { TabProps } from "./home.js";

interface Scope {
  network: string;
  app?: { name: string; origin?: string };
  approvedByGuardians: boolean;
  spendLimits: { token: string; spent: string }[];
  summary: Summary;
}

interface Holder {
  credentialId: string;
  expiresAt: string;
  isCaller: boolean;
  scope?: Scope;
}

function spent(network: Network, { token, spent }: Scope["spendLimits"][number]) {
  const known =
    token === "native" ? { symbol: network.symbol, decimals: NATIVE_DECIMALS } : network.tokens.find(({ address }) => sameAddress(address, token));
  return known ? `${formatAmount(spent, known.decimals)} ${known.symbol}` : `${spent} base units of ${brief(token)}`;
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

export function Access({ device, wallet }: TabProps) {
  const loaded = useLoaded("access", () => device.all<Holder>("ListAccess", "credentials", { walletId: wallet.id }));
  const action = useAction();
  const revoke = ({ credentialId }: Holder, name: string) => (
    <button
      class="small danger"
      aria-label={`Revoke ${name}`}
      disabled={action.busy}
      onClick={() => action.run(() => device.rpc("RevokeAccess", { walletId: wallet.id, targetCredentialId: credentialId }).finally(loaded.reload))}
    >
      Revoke
    </button>
  );

  return (
    <Await loaded={loaded}>
      {(holders) => (
        <>
          <Problem error={action.error} />
          <Card title="Apps">
            <Rows empty="No app can act for this wallet.">
              {holders.flatMap((holder) =>
                holder.scope ? (
                  <li>
                    <Session scope={holder.scope} expiresAt={holder.expiresAt} networks={device.server.project.networks} />
                    {revoke(holder, holder.scope.app?.name ?? "an app")}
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
              {holders
                .filter(({ scope }) => !scope)
                .map((holder) => (
                  <li>
                    <div class="grow">
                      <strong>{holder.isCaller ? "This device" : `Device ${holder.credentialId.slice(-6)}`}</strong>
                      <p class="quiet">Signed in until {formatTime(holder.expiresAt)}</p>
                    </div>
                    {!holder.isCaller && revoke(holder, `device ${holder.credentialId.slice(-6)}`)}
                  </li>
                ))}
            </Rows>
          </Card>
        </>
      )}
    </Await>
  );
}
