import type { Network } from "../api/project.js";
import type { SessionTerms } from "../api/scopes.js";
import { newCredential, type Credential } from "../core/credential.js";
import { invalidRequest, KeysteadError, outcomeUnknown } from "../core/errors.js";
import { Backoff } from "../core/retries.js";
import { isMinedOrHeld } from "../core/sending.js";
import type { Interruption, Popups } from "../popup/popup.js";
import type { ApprovalRequest, Results } from "../popup/protocol.js";
import { followInterrupted } from "../popup/recovery.js";
import { SessionAccount } from "./account.js";
import type { Connection } from "./connection.js";
import { requireValidApprovals } from "./terms.js";

/** Eight pauses last about five seconds. A grant that arrives later is for a key that nobody holds any more. */
const GRANT_POLLS = 8;

interface Attempt {
  connection: Connection;
  network: Network;
  credential: Credential;
}

export interface SessionRequest {
  appName: string;
  terms: SessionTerms;
  validityDays: number;
  approvalRequests: readonly ApprovalRequest[];
}

/** Asks the user for a session, and keeps it. The window opens at once, while the connection loads. */
export async function requestSession(popups: Popups, loading: Promise<Connection>, { appName, terms, validityDays, approvalRequests }: SessionRequest) {
  const { allowedMethods, spendLimits = [], recipients } = terms;
  const started = Promise.all([loading, newCredential()]).then(([connection, credential]): Attempt => ({ connection, credential, network: connection.network }));
  started.catch(() => undefined);
  const request = async () => {
    const { network, credential } = await started;
    requireValidApprovals(network, approvalRequests);
    const asked = { allowedMethods, spendLimits, validityDays, approvalRequests, ...(recipients && { recipients }) };
    return { appName, network: network.id, credentialId: credential.id, ...asked };
  };
  const { walletId, address, expiresAt, recipientsKept, ...rest } = await popups.ask("connect", request, async (cut) => recover(await started, cut));

  const { connection, credential, network } = await started;
  const account = await connection.keep(network, { credential, walletId, address, expiresAt, allowedMethods, limits: { spendLimits, recipients } });
  if (recipients && !recipientsKept) {
    await account.revoke();
    throw invalidRequest("The wallet page is too old to limit a session's recipients, so the session was revoked.");
  }
  return { account, ...rest };
}

/** The app is connected if all that the user agreed to took place. Otherwise the session is revoked, and the error says what was sent. */
async function recover({ connection: { server }, network, credential }: Attempt, interruption: Interruption): Promise<Results["connect"]> {
  const { work, failure, refused } = interruption;
  const { session, txnIds = [], incomplete } = work;
  if (!session) throw failure;
  const account = () => new SessionAccount(server, network, { ...session, credential, allowedMethods: [] }, { allowedMethods: [] });
  let sent = txnIds.slice(0, -1);
  try {
    const approval = txnIds.length > 0 ? await followInterrupted(server, interruption, isMinedOrHeld) : undefined;
    sent = [...txnIds];
    if (!(await isGranted(account)) || refused || incomplete) throw failure;
    return { ...session, approvalTransactionHash: approval?.txnHash, recipientsKept: true };
  } catch (cause) {
    // If this fails too, the key is dropped all the same, and so nobody can use the session.
    await account().revoke().catch(() => undefined);
    if (cause instanceof KeysteadError && cause.reason === "OUTCOME_UNKNOWN") throw outcomeUnknown(txnIds.at(-1) ?? "", "The app is not connected.");
    if (sent.length === 0) throw cause;
    throw new KeysteadError(`The app is not connected, but ${sent.length} of its approval transactions went ahead.`, "PARTLY_SENT", 163, { txnIds: sent });
  }
}

async function isGranted(account: () => SessionAccount) {
  const backoff = new Backoff();
  for (let polls = 0; polls < GRANT_POLLS; polls++) {
    if ((await account().refresh()) !== "REVOKED") return true;
    await backoff.wait();
  }
  return false;
}
