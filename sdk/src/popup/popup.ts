import { KeysteadError, outcomeUnknown, userRefused } from "../core/errors.js";
import type { Kind, Requests, Results, ToApp } from "./protocol.js";

const WATCH_PAUSE_MS = 250;

/**
 * Sends a request to the wallet's pop-up and waits for the answer. Messages are exchanged only with that window, at the wallet's origin.
 */
export class Popups {
  private readonly open = new Set<(failure: Error) => void>();

  constructor(private readonly page: URL) {}

  /** The window opens before anything is awaited, as browsers allow that only straight after a click. */
  ask<K extends Kind>(kind: K, request: () => Promise<Requests[K]>): Promise<Results[K]> {
    const popup = window.open(this.page, "_blank", "popup,width=440,height=760");
    if (!popup) return Promise.reject(new KeysteadError("The browser blocked the wallet's window. Ask from a click.", "POPUP_BLOCKED", 163));

    return new Promise((resolve, reject) => {
      let sending: string | undefined;
      const finish = () => {
        removeEventListener("message", onMessage);
        clearInterval(watch);
        this.open.delete(fail);
        popup.close();
      };
      const fail = (failure: Error) => {
        finish();
        reject(sending === undefined ? failure : outcomeUnknown(sending, failure.message));
      };
      const prepared = request();
      prepared.catch(fail);

      const onMessage = (event: MessageEvent<ToApp | undefined>) => {
        if (event.source !== popup || event.origin !== this.page.origin) return;
        const message = event.data;
        if (message?.keystead === "ready") {
          prepared.then((request) => popup.postMessage({ keystead: "request", kind, request }, this.page.origin)).catch(fail);
        } else if (message?.keystead === "sending") {
          sending = message.txnId;
        } else if (message?.keystead === "result") {
          finish();
          resolve(message.result as Results[K]);
        } else if (message?.keystead === "error") {
          fail(new KeysteadError(message.message, message.reason, message.code));
        }
      };
      const watch = setInterval(() => popup.closed && fail(userRefused("The user closed the wallet's window.")), WATCH_PAUSE_MS);
      addEventListener("message", onMessage);
      this.open.add(fail);
    });
  }

  cancelAll(why: string) {
    this.open.forEach((fail) => fail(userRefused(why)));
  }
}
