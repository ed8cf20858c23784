import { appendFileSync, existsSync, readFileSync, truncateSync } from "node:fs";

/** One state of a deposit, from a webhook or from the list. */
export interface Deposit {
  id: string;
  sequence: number;
  status: "seen" | "confirmed" | "reverted";
  caip2: string;
  /** The token's contract. Ether has none. */
  token?: string;
  verified: boolean;
  amount: string;
  externalId?: string;
  fromWalletId?: string;
}

export interface Balance {
  externalId?: string;
  caip2: string;
  token: string;
  /** Seen, and not to be spent yet. */
  pending: bigint;
  confirmed: bigint;
}

type Line = { deposit: Deposit } | { cursor: string };

/**
 * The latest state of each deposit, and the list's cursor, in a file with one JSON line for each change.
 * Use your own database in its place.
 */
export class Ledger {
  readonly #path: string;
  readonly #deposits = new Map<string, Deposit>();
  #cursor: string | undefined;
  #bytes: number;

  constructor(path: string) {
    this.#path = path;
    const stored = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    this.#bytes = stored.lastIndexOf("\n") + 1;
    for (const line of stored.toString("utf8", 0, this.#bytes).split("\n").filter(Boolean)) {
      this.#remember(JSON.parse(line) as Line);
    }
  }

  get cursor(): string | undefined {
    return this.#cursor;
  }

  /** Returns whether it was news. Changes repeat and come in any order, so only a higher sequence counts. */
  record(deposit: Deposit): boolean {
    if (deposit.sequence <= (this.#deposits.get(deposit.id)?.sequence ?? 0)) return false;
    this.#write({ deposit });
    return true;
  }

  saveCursor(cursor: string): void {
    if (cursor !== this.#cursor) this.#write({ cursor });
  }

  /** Balances are sums over the states, so one write credits a deposit or takes it back, and a crash cannot do half. */
  balances(): Balance[] {
    const balances = new Map<string, Balance>();
    for (const { externalId, caip2, token = "native", status, amount, fromWalletId } of this.#deposits.values()) {
      // A sweep, or any other move between the project's own wallets, brings no new money. A later state may be the first to say so.
      if (fromWalletId) continue;
      const key = `${externalId} ${caip2} ${token}`;
      const balance = balances.get(key) ?? { externalId, caip2, token, pending: 0n, confirmed: 0n };
      if (status === "seen") balance.pending += BigInt(amount);
      if (status === "confirmed") balance.confirmed += BigInt(amount);
      balances.set(key, balance);
    }
    return [...balances.values()];
  }

  #write(line: Line): void {
    const text = `${JSON.stringify(line)}\n`;
    // A crash or a full disk can leave half a line. It was not acknowledged, so it will come again.
    if (existsSync(this.#path)) truncateSync(this.#path, this.#bytes);
    appendFileSync(this.#path, text, { flush: true });
    this.#bytes += Buffer.byteLength(text);
    this.#remember(line);
  }

  #remember(line: Line): void {
    if ("cursor" in line) this.#cursor = line.cursor;
    else this.#deposits.set(line.deposit.id, line.deposit);
  }
}
