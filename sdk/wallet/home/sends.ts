import { useEffect, useMemo, useState } from "preact/hooks";
import type { Status } from "../../src/api/transactions.js";
import { KeysteadError } from "../../src/core/errors.js";
import { summaryOf } from "./activity-lines.js";
import type { TabProps } from "./tab-props.js";

const MAX_RESUMED = 10;

export interface TrackedSend {
  txnId: string;
  /** Such as "25 USDC to Savings". */
  label?: string;
  /** Absent until the server has answered. */
  status?: Status;
  failure?: unknown;
  /** Whether the dialog that started it is still showing it. */
  inDialog: boolean;
}

export function stageOf({ status, failure }: TrackedSend) {
  if (failure !== undefined) return failure instanceof KeysteadError && failure.reason === "OUTCOME_UNKNOWN" ? "unknown" : "failed";
  if (status?.txnHash !== undefined) return "sent";
  return status?.state === "held" ? "held" : "sending";
}

export type Sends = ReturnType<typeof useSends>;

/** Follows a wallet's sends on one network to their end, whichever tab is open. That includes those from before a reload. */
export function useSends({ client, network, wallet }: TabProps) {
  const [all, setAll] = useState<TrackedSend[]>([]);
  const following = useMemo(() => new AbortController(), []);
  const target = { walletId: wallet.id, network: network.id };
  const update = (txnId: string, change: Partial<TrackedSend>) => setAll((last) => last.map((each) => (each.txnId === txnId ? { ...each, ...change } : each)));
  const drop = (unwanted: (send: TrackedSend) => boolean) => setAll((last) => last.filter((each) => !unwanted(each)));

  const follow = (send: TrackedSend) => {
    const { txnId } = send;
    setAll((last) => (last.some((each) => each.txnId === txnId) ? last : [send, ...last]));
    client
      .execute({ ...target, txnId, signal: following.signal, until: ({ state }) => state === "executed", onStatus: (status) => update(txnId, { status }) })
      .catch((failure: unknown) => update(txnId, { failure }));
  };

  useEffect(() => {
    const resume = async () => {
      const unfinished = (await client.pendingTransactions(target)).filter((each) => each.network === network.id).slice(-MAX_RESUMED);
      if (unfinished.length === 0) return;
      for (const { txnId } of unfinished) follow({ txnId, inDialog: false });
      const { items } = await client.call("ListActivity", target);
      for (const item of items) if (unfinished.some(({ txnId }) => txnId === item.id)) update(item.id, { label: summaryOf(network, item) });
    };
    // Without the feed they only lack their labels, and without the browser's storage Activity still has them.
    resume().catch(() => undefined);
    return () => following.abort();
  }, []);

  return {
    all,
    start: (txnId: string, label: string) => follow({ txnId, label, inDialog: true }),
    dismiss: (txnId: string) => drop((each) => each.txnId === txnId),
    /** For when its dialog closes. It stays on the page unless the user has seen how it ended. */
    leave(txnId: string) {
      drop((each) => each.txnId === txnId && (each.status?.state === "executed" || (stageOf(each) === "failed" && !isExpiredQuote(each.failure))));
      update(txnId, { inDialog: false });
    },
  };
}

export const isExpiredQuote = (failure: unknown) => failure instanceof KeysteadError && failure.reason === "QUOTE_EXPIRED";
