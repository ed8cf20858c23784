import { KeysteadError, outcomeUnknown, userRefused } from "../core/errors.js";
import type { Kind, Requests, Results, ToApp, ToWallet, Work } from "./protocol.js";

const WATCH_PAUSE_MS = 250;
const FEATURES = "popup,width=440,height=760";

/** How a window ended without a result. */
export interface Interruption {
  work: Work;
  failure: Error;
  /** Whether the user said no, as opposed to closing the window while it worked. */
  refused: boolean;
}

/** Finds out from the server what became of the work. */
export type Recovery<K extends Kind> = (interruption: Interruption) => Promise<Results[K]>;

const unknownOutcome = ({ work, failure }: Interruption) => Promise.reject(outcomeUnknown(work.txnIds?.at(-1) ?? "", failure.message));

/**
 * Sends a request to the wallet's pop-up and waits for the answer. Messages are exchanged only with that window, at the wallet's origin.
 */
export class Popups {
  private readonly open = new Set<(failure: Error) => void>();

  constructor(private readonly page: URL) {}

  /** The window opens before anything is awaited, as browsers allow that only straight after a click. */
  ask<K extends Kind>(kind: K, request: () => Promise<Requests[K]>, recover: Recovery<K> = unknownOutcome): Promise<Results[K]> {
    const popup = window.open(this.page, "_blank", FEATURES);
    if (!popup) return Promise.reject(new KeysteadError("The browser blocked the wallet's window. Ask from a click.", "POPUP_BLOCKED", 163));
    const post = (message: ToWallet) => popup.postMessage(message, this.page.origin);

    return new Promise((resolve, reject) => {
      const listening = new AbortController();
      let work: Work | undefined;
      const finish = (keepOpen = false) => {
        listening.abort();
        clearInterval(watch);
        this.open.delete(fail);
        if (!keepOpen) popup.close();
      };
      const fail = (failure: Error, refused = false, keepOpen = false) => {
        finish(keepOpen);
        if (work) resolve(recover({ work, failure, refused }));
        else reject(failure);
      };
      const prepared = request();
      prepared.catch(fail);

      const onMessage = (event: MessageEvent<ToApp | undefined>) => {
        if (event.source !== popup || event.origin !== this.page.origin) return;
        const message = event.data;
        if (message?.keystead === "ready") {
          if (message.again) post({ keystead: "present" });
          else prepared.then((request) => post({ keystead: "request", kind, request } as ToWallet)).catch(fail);
        } else if (message?.keystead === "sending") {
          const { txnId, session, txnIds = txnId ? [txnId] : [], incomplete } = message;
          work = txnId === undefined ? undefined : { session, txnIds, incomplete };
        } else if (message?.keystead === "result") {
          finish(message.keepOpen);
          resolve(message.result as Results[K]);
        } else if (message?.keystead === "error") {
          fail(new KeysteadError(message.message, message.reason, message.code, message.details), true, message.keepOpen);
        }
      };
      const watch = setInterval(() => popup.closed && fail(userRefused("The user closed the wallet's window.")), WATCH_PAUSE_MS);
      addEventListener("message", onMessage, listening);
      addEventListener("pagehide", () => post({ keystead: "leaving" }), listening);
      this.open.add(fail);
    });
  }

  /** Opens a section of the wallet page, such as `activity`. */
  show(section: string) {
    window.open(new URL(`#${section}`, this.page), "_blank", `${FEATURES},noopener`);
  }

  cancelAll(why: string) {
    this.open.forEach((fail) => fail(userRefused(why)));
  }
}
