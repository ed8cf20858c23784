import type { KeysteadError } from "../../src/core/errors.js";
import type { Kind, Results, ToApp, ToWallet } from "../../src/popup/protocol.js";
import type { Project } from "../../src/core/server.js";

/** One request from the window that opened this one. The browser supplies `origin`, so the app cannot forge it. */
export interface IncomingRequest {
  origin: string;
  message: ToWallet;
  sending: (txnId: string | undefined) => void;
  answer: (result: Results[Kind]) => void;
  refuse: (failure: KeysteadError) => void;
}

const REQUEST_TIMEOUT_MS = 20_000;

/** Waits for the opener's request. Later ones are ignored, so that the app cannot swap the request just before the user clicks. */
export function receiveRequest({ allowedOrigins, name }: Project) {
  const app = window.opener as Window | null;
  return new Promise<IncomingRequest>((resolve, reject) => {
    const noRequest = () => reject(new Error("No app is asking for anything. Close this window, and start again from the app."));
    if (!app) return noRequest();
    setTimeout(noRequest, REQUEST_TIMEOUT_MS);

    addEventListener("message", function onMessage({ source, origin, data }: MessageEvent<ToWallet | undefined>) {
      if (source !== app || data?.keystead !== "request") return;
      removeEventListener("message", onMessage);
      if (origin === "null" || !(allowedOrigins.includes("*") || allowedOrigins.includes(origin))) {
        return reject(new Error(`${origin} is not one of the sites of ${name}, so it cannot use this wallet.`));
      }
      const post = (reply: ToApp) => app.postMessage(reply, origin);
      resolve({
        origin,
        message: data,
        sending: (txnId) => post({ keystead: "sending", txnId }),
        answer: (result) => post({ keystead: "result", result }),
        refuse: ({ message, reason, code }) => post({ keystead: "error", message, reason, code }),
      });
    });
    // Any origin may receive this: the app's is not known yet, and the message holds nothing about the user.
    app.postMessage({ keystead: "ready" } satisfies ToApp, "*");
  });
}
