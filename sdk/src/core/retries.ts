import { KeysteadError } from "./errors.js";

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 3000;
const LONGEST_RETRY_AFTER_MS = 60_000;

/** Whether the request may have run although it failed. */
export const isUnclear = (failure: unknown) =>
  failure instanceof KeysteadError && (failure.reason === "NETWORK_ERROR" || failure.reason === "UNKNOWN");

/** Pauses that grow, and that last at least as long as a rate limit asks. */
export class Backoff {
  private pause = FIRST_PAUSE_MS;

  /** Ends early when the signal aborts. */
  wait(failure?: KeysteadError, signal?: AbortSignal) {
    const asked = Math.min(Number(failure?.details.retryAfterSeconds ?? 0) * 1000 || 0, LONGEST_RETRY_AFTER_MS);
    const pause = Math.max(this.pause, asked);
    this.pause = Math.min(this.pause * 1.5, LONGEST_PAUSE_MS);
    return new Promise<void>((resume) => {
      const end = () => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", end);
        resume();
      };
      const timer = setTimeout(end, signal?.aborted ? 0 : pause);
      signal?.addEventListener("abort", end);
    });
  }
}

const ATTEMPTS = 4;

/** Repeats a request whose reply was lost. Use it only where running twice is the same as running once. */
export async function repeating<T>(request: () => Promise<T>): Promise<T> {
  const backoff = new Backoff();
  for (let attempt = 1; ; attempt++) {
    try {
      return await request();
    } catch (failure) {
      if (attempt === ATTEMPTS || !(failure instanceof KeysteadError && failure.retryable && isUnclear(failure))) throw failure;
      await backoff.wait(failure);
    }
  }
}
