import { useEffect, useMemo, useState } from "preact/hooks";
import type { ApprovalState } from "../../src/api/protection.js";
import type { KeysteadClient } from "../../src/client/client.js";
import { Card, ErrorNotice } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { ApprovalProgress } from "./approval-progress.js";
import { ExportRequest, type PendingExport } from "./export-request.js";
import { ExportedKeys } from "./exported-keys.js";

interface Props {
  client: KeysteadClient;
  walletId: string;
  /** Gets the id of the approval that this card follows, whenever there is a new one. */
  onApproval: (approvalId: string) => void;
}

export function KeyExport({ client, walletId, onApproval }: Props) {
  const request = useMemo(() => new ExportRequest(client, walletId), [client, walletId]);
  const { value: pending, reload } = useLoaded(walletId, async () => (await request.pending()) ?? null);
  const [warned, setWarned] = useState(false);
  const [keys, setKeys] = useState<string[]>();
  const action = useAction();
  useEffect(() => void (pending && onApproval(pending.approvalId)), [pending?.approvalId]);

  async function send() {
    setKeys(await request.send());
    setWarned(false);
    reload();
  }
  return (
    <Card title="Export the private key">
      {keys ? (
        <ExportedKeys keys={keys} onDone={() => setKeys(undefined)} />
      ) : pending ? (
        <Pending key={pending.approvalId} client={client} pending={pending} request={request} send={send} onClosed={reload} />
      ) : warned ? (
        <div class="stack">
          <div role="alert">
            <ul class="notice danger points">
              <li>Whoever has the key can take everything in this wallet, on every network, for ever.</li>
              <li>Your guardians, limits and locks cannot stop them, and the key cannot be changed.</li>
              <li>Nobody honest will ask you for it, not even support.</li>
            </ul>
          </div>
          <p>The export needs the same approval as any risky request.</p>
          <ErrorNotice error={action.error} />
          <div class="pair">
            <button onClick={() => setWarned(false)}>Do not export</button>
            <button class="danger" disabled={action.busy} onClick={() => action.run(send)}>
              Ask to export
            </button>
          </div>
        </div>
      ) : (
        <>
          <p class="quiet">With its key you can use this wallet in another app, where nothing here protects it.</p>
          <button disabled={pending === undefined} onClick={() => setWarned(true)}>
            Export the key
          </button>
        </>
      )}
    </Card>
  );
}

interface PendingProps {
  client: KeysteadClient;
  pending: PendingExport;
  request: ExportRequest;
  send: () => Promise<void>;
  onClosed: () => void;
}

function Pending({ client, pending: { approvalId, code }, request, send, onClosed }: PendingProps) {
  const [state, setState] = useState<ApprovalState>("pending");
  const action = useAction();
  function follow(next: ApprovalState) {
    setState(next);
    if (next !== "granted") request.forget().catch(() => undefined);
  }
  /** Repeating a request whose approval has ended meanwhile would ask the guardians again. */
  async function show() {
    const { approval } = await client.call("GetApproval", { approvalId });
    if (approval.state === "granted") await send();
    else follow(approval.state);
  }
  async function close() {
    await client.call("CancelApproval", { approvalId });
    await request.forget();
    onClosed();
  }

  return (
    <div class="stack">
      {state === "used" ? (
        <p class="notice warning" role="status">
          That approval has been used, and it gives the key only once. If you did not get to see the key, ask again.
        </p>
      ) : (
        <ApprovalProgress key={String(state === "pending" || state === "granted")} client={client} approvalId={approvalId} onEnded={follow} />
      )}
      {state === "pending" && (
        <p class="quiet">
          The right request names a key that ends in <span class="mono">{code}</span>. Once it is approved, come back to this browser.
        </p>
      )}
      <ErrorNotice error={action.error} />
      {state === "granted" && (
        <>
          <p>Make sure that nobody can see or record your screen.</p>
          <div class="pair">
            <button disabled={action.busy} onClick={() => action.run(close)}>
              Do not export
            </button>
            <button class="danger" disabled={action.busy} onClick={() => action.run(show)}>
              Show the key
            </button>
          </div>
        </>
      )}
      {state !== "pending" && state !== "granted" && <button onClick={onClosed}>Close</button>}
    </div>
  );
}
