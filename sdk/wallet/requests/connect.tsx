import { useRef, useState } from "preact/hooks";
import { sameAddress } from "../../src/core/networks.js";
import type { ApprovalRequest, Requests } from "../../src/popup/protocol.js";
import { execute, isMinedOrHeld, prepare, type Quote } from "../../src/core/sending.js";
import type { Network } from "../../src/core/server.js";
import type { Device, Wallet } from "../auth/device.js";
import { Await, Card, Details } from "../parts/common.js";
import { shortAddress, formatAmount, formatTime, titleOf } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { Lines, type Line, type Summary } from "../parts/terms.js";
import { tokenCall } from "../transactions/tokens.js";
import { appNameOf, Requester, ConsentButtons, type RequestProps } from "./consent.js";

const DAY_MS = 86_400_000;
const MAX_DAYS = 3650;
const MAX_APPROVALS = 10;
const UNLIMITED = 2n ** 127n;

function describe(network: Network, { tokenAddress, amount, spender }: ApprovalRequest): Line {
  const token = network.tokens.find(({ address }) => sameAddress(address, tokenAddress));
  const unlimited = BigInt(amount) >= UNLIMITED;
  const name = token?.symbol ?? `of the token ${tokenAddress}`;
  const quantity = unlimited ? "all your" : token ? formatAmount(BigInt(amount), token.decimals) : `${BigInt(amount)} base units`;
  return { text: `Let this address take ${quantity} ${name}`, address: spender, risky: unlimited };
}

function prepareApprovals(device: Device, network: Network, wallet: Wallet, approvals: readonly ApprovalRequest[]) {
  const calls = approvals.map(({ tokenAddress, spender, amount }) => tokenCall(network, "approve", tokenAddress, spender, BigInt(amount)));
  const transactions = network.family === "starknet" && calls.length > 0 ? [calls] : calls.map((call) => [call]);
  return Promise.all(transactions.map((transaction) => prepare(device.rpc, network, wallet.id, transaction)));
}

/** Executes the quotes in order. Returns the last transaction's hash, or nothing if it is held for the guardians. */
async function sendAll(device: Device, quotes: Quote[]) {
  let hash;
  for (const { txnId } of quotes) hash = (await execute(device.rpc, txnId, isMinedOrHeld)).txnHash;
  return hash;
}

export function Connect({ incoming, request, network, device }: RequestProps<Requests["connect"]>) {
  const [chosen, choose] = useState<string>();
  const loaded = useLoaded(chosen ?? "", async () => {
    if (request.approvalRequests.length > MAX_APPROVALS) throw new Error(`The app asks for more than ${MAX_APPROVALS} token approvals.`);
    const wallets = await device.walletsOn(network);
    const wallet = wallets.find(({ id }) => id === chosen) ?? wallets[0];
    const { credentialId, allowedMethods, spendLimits, recipients, validityDays } = request;
    const expiresAt = new Date(Date.now() + Math.min(validityDays, MAX_DAYS) * DAY_MS).toISOString();
    const app = { name: appNameOf(incoming), origin: incoming.origin };
    const grant = { walletId: wallet.id, network: network.id, credentialId, allowedMethods, spendLimits, recipients, expiresAt, app };
    const preview = await device.rpc<{ summary: Summary; expiresAt: string }>("PreviewSession", grant);
    const approvals = request.approvalRequests.map((approval) => describe(network, approval));
    return { wallets, wallet, grant: { ...grant, expiresAt: preview.expiresAt }, summary: preview.summary, approvals };
  });

  // A second try executes the same quotes, so no approval is sent twice.
  const quotes = useRef<Partial<Record<string, Quote[]>>>({});
  const shown = loaded.value;
  const agree =
    shown &&
    (async () => {
      const { wallet, grant } = shown;
      const approvals = (quotes.current[wallet.id] ??= await prepareApprovals(device, network, wallet, request.approvalRequests));
      const { approval } = await device.rpc<{ approval?: object }>("GrantSession", grant);
      const approvalTransactionHash = await sendAll(device, approvals).catch(async (failure: unknown) => {
        await device.rpc("RevokeAccess", { walletId: wallet.id, targetCredentialId: grant.credentialId });
        throw failure;
      });
      const session = { walletId: wallet.id, address: wallet.address, expiresAt: grant.expiresAt };
      incoming.answer({ ...session, approvalTransactionHash, guardiansAsked: approval !== undefined, recipientsKept: true });
    });

  return (
    <>
      <Requester incoming={incoming} wants="wants to use your wallet" />
      <Await loaded={loaded}>
        {({ wallets, wallet, grant, summary, approvals }) => (
          <>
            <Card title="Without asking again, it can">
              <Lines lines={summary.methods} />
              <h2>Its limits</h2>
              <Lines lines={summary.limits} />
            </Card>
            {approvals.length > 0 && (
              <Card title="Token approvals, sent now">
                <Lines lines={approvals} />
                <p class="quiet">These are outside the limits, and stay after the app's access ends. Each may cost a network fee.</p>
              </Card>
            )}
            <section class="card stack tight">
              <Details
                items={[
                  { label: "Until", value: `${formatTime(grant.expiresAt)}, unless revoked` },
                  { label: "Wallet", value: `${titleOf(network)}, ${shortAddress(wallet.address)}` },
                ]}
              />
              {wallets.length > 1 && (
                <select aria-label="Use another wallet" value={wallet.id} onChange={(event) => choose(event.currentTarget.value)}>
                  {wallets.map(({ id, address }) => (
                    <option value={id}>{shortAddress(address)}</option>
                  ))}
                </select>
              )}
            </section>
          </>
        )}
      </Await>
      <ConsentButtons incoming={incoming} label="Allow" agree={agree} />
    </>
  );
}
