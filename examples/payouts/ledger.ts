import { appendFileSync, readFileSync, truncateSync } from "node:fs";

export interface Entry {
  key: string;
  /** `sending` means that a reorg has undone the row's outcome, and that another will follow. */
  state: "held" | "sending" | "paid" | "failed";
  time: string;
  hash?: string;
  failure?: string;
}

/** What is known of each row, in a file with one JSON line for each change. Use your own database in its place. */
export class Ledger {
  readonly #path: string;
  readonly #entries = new Map<string, Entry>();

  constructor(path: string) {
    this.#path = path;
    const stored = readFileSync(path, { flag: "a+" });
    // A crash can leave half a line. Its event was not acknowledged, so it will come again.
    const whole = stored.subarray(0, stored.lastIndexOf("\n") + 1);
    truncateSync(path, whole.length);
    for (const line of whole.toString().split("\n").filter(Boolean)) {
      const entry = JSON.parse(line) as Entry;
      this.#entries.set(entry.key, entry);
    }
  }

  /** Returns once the entry is on disk. Events can repeat and come in any order, so only a newer one counts. */
  record(entry: Entry): void {
    const known = this.get(entry.key);
    if (known && Date.parse(known.time) >= Date.parse(entry.time)) return;
    appendFileSync(this.#path, `${JSON.stringify(entry)}\n`, { flush: true });
    this.#entries.set(entry.key, entry);
  }

  get(key: string): Entry | undefined {
    return this.#entries.get(key);
  }

  hasEnded(key: string): boolean {
    const state = this.get(key)?.state;
    return state === "paid" || state === "failed";
  }
}
