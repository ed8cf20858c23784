import type { Project } from "../../src/api/project.js";
import { invalidRequest, type KeysteadError } from "../../src/core/errors.js";
import { Listeners } from "../../src/core/listeners.js";
import type { Kind, RequestMessage, Results, ToApp, ToWallet, Work } from "../../src/popup/protocol.js";

const REQUEST_TIMEOUT_MS = 20_000;
const PING_PAUSE_MS = 1000;
const PING_TIMEOUT_MS = 3000;

export type RequestState =
  /** The app waits, and the user has agreed to nothing yet. */
  | { phase: "open" | "gone" | "working" | "answered" }
  /** The app has been told why nothing was done. */
  | { phase: "failed"; failure: KeysteadError };

/** One request from the window that opened this one. The browser supplies `origin`, so the app cannot forge it. */
export class IncomingRequest {
  state: RequestState = { phase: "open" };
  readonly changes = new Listeners<[RequestState]>();

  /** An app answers each ping once and in order, so these are resumed from the front. */
  private readonly pings: (() => void)[] = [];

  constructor(
    private readonly app: Window,
    readonly origin: string,
    readonly message: RequestMessage,
  ) {
    addEventListener("message", ({ source, origin, data }: MessageEvent<ToWallet | undefined>) => {
      if (source !== app || origin !== this.origin) return;
      if (data?.keystead === "leaving") this.setPresent(false);
      else if (data?.keystead === "present" || data?.keystead === "request") this.pings.shift()?.();
    });
    void this.watch();
  }

  /** Fails unless the app still waits for this window. Call it before anything is signed. */
  async requireApp() {
    if (!(await this.ping())) throw new Error("The app is no longer waiting for this, so nothing more was done.");
  }

  /** Tells the app what is about to be done, and fails unless the app has heard it. The app can then find the outcome if this window closes. */
  async begin(work: Work) {
    await this.requireApp();
    this.post({ keystead: "sending", txnId: work.txnIds?.at(-1) ?? "", ...work });
    await this.requireApp();
    this.set({ phase: "working" });
  }

  /** Nothing of what was begun has taken place, or can. */
  undo() {
    this.post({ keystead: "sending" });
    this.set({ phase: "open" });
  }

  /** The app closes this window, unless `keepOpen` is set. */
  answer(result: Results[Kind], keepOpen = false) {
    this.post({ keystead: "result", result, keepOpen });
    this.set({ phase: "answered" });
  }

  refuse({ message, reason, code, details }: KeysteadError, keepOpen = false) {
    this.post({ keystead: "error", message, reason, code, details, keepOpen });
    this.set({ phase: "answered" });
    // The app may have gone, and so cannot be left to close it.
    if (!keepOpen) setTimeout(() => close(), PING_PAUSE_MS);
  }

  /** Tells the app at once, and leaves the window open to tell the user. */
  fail(failure: KeysteadError) {
    this.refuse(failure, true);
    this.set({ phase: "failed", failure });
  }

  private async watch() {
    while (this.state.phase !== "answered" && this.state.phase !== "failed") {
      await new Promise((resume) => setTimeout(resume, PING_PAUSE_MS));
      // A page that the browser has only frozen answers the open ping when it wakes.
      if (this.pings.length === 0) await this.ping();
    }
  }

  private async ping() {
    const present = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(() => resolve(false), this.app.closed ? 0 : PING_TIMEOUT_MS);
      this.pings.push(() => {
        clearTimeout(timer);
        this.setPresent(true);
        resolve(true);
      });
      this.post({ keystead: "ready", again: true });
    });
    if (!present) this.setPresent(false);
    return present;
  }

  private setPresent(present: boolean) {
    if (this.state.phase === (present ? "gone" : "open")) this.set({ phase: present ? "open" : "gone" });
  }

  private set(state: RequestState) {
    this.state = state;
    this.changes.emit(state);
  }

  private post(message: ToApp) {
    this.app.postMessage(message, this.origin);
  }
}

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
      if (origin !== "null" && (allowedOrigins.includes("*") || allowedOrigins.includes(origin))) return resolve(new IncomingRequest(app, origin, data));
      const { message, reason, code, details } = invalidRequest(`${origin} is not in the project's allowedOrigins.`, "allowedOrigins");
      if (origin !== "null") app.postMessage({ keystead: "error", message, reason, code, details, keepOpen: true } satisfies ToApp, origin);
      reject(new Error(`${origin} is not one of the sites of ${name}, so it cannot use this wallet.`));
    });
    // Any origin may receive this: the app's is not known yet, and the message holds nothing about the user.
    app.postMessage({ keystead: "ready" } satisfies ToApp, "*");
  });
}
