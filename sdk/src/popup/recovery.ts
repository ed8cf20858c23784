import type { CallsStatus } from "../api/chain.js";
import { KeysteadError } from "../core/errors.js";
import { follow } from "../core/sending.js";
import type { Server } from "../core/server.js";
import type { Interruption } from "./popup.js";

/** Follows the transaction that a closed window was sending. If the window never executed it, the closing is the failure. */
export async function followInterrupted(server: Server, { work, failure }: Interruption, isDone: (status: CallsStatus) => boolean) {
  const txnId = work.txnIds?.at(-1);
  if (txnId === undefined) throw failure;
  const status = await follow(server, txnId, isDone).catch((cause: unknown) => {
    throw cause instanceof KeysteadError && cause.reason === "QUOTE_EXPIRED" ? failure : cause;
  });
  return { ...status, txnId };
}
