import type { KeysteadError } from "../../src/errors.js";
import type { Kind, Results, ToApp, ToWallet } from "../../src/protocol.js";
import type { Project } from "../../src/server.js";

/** One request from the window that opened this one. `origin` is the browser's word, and not the app's. */
export interface Asked {
  origin: string;
  message: ToWallet;
  sending: (txnId: string | undefined) => void;
  answer: (result: Results[Kind]) => void;
  refuse: (failure: KeysteadError) => void;
}

const PATIENCE_MS = 20_000;

/** Takes the first request only, so what is on show cannot be swapped under the user's finger. */
export function hearOpener({ allowedOrigins, name }: Project) {
  const app = window.opener as Window | null;
  return new Promise<Asked>((resolve, reject) => {
    const unasked = () => reject(new Error("No app is asking for anything. Close this window, and start again from the app."));
    if (!app) return unasked();
    setTimeout(unasked, PATIENCE_MS);

    addEventListener("message", function hear({ source, origin, data }: MessageEvent<ToWallet | undefined>) {
      if (source !== app || data?.keystead !== "request") return;
      removeEventListener("message", hear);
      if (origin === "null" || !(allowedOrigins.includes("*") || allowedOrigins.includes(origin))) {
        return reject(new Error(`${origin} is not one of the sites of ${name}, so it cannot use this wallet.`));
      }
      const tell = (reply: ToApp) => app.postMessage(reply, origin);
      resolve({
        origin,
        message: data,
        sending: (txnId) => tell({ keystead: "sending", txnId }),
        answer: (result) => tell({ keystead: "result", result }),
        refuse: ({ message, reason, code }) => tell({ keystead: "error", message, reason, code }),
      });
    });
    // This says nothing of the user, and the app's origin is not known yet.
    app.postMessage({ keystead: "ready" } satisfies ToApp, "*");
  });
}
