import type { Deposit } from "./ledger.ts";

/** The parts of an item of the list that this backend reads. */
interface Listed extends Pick<Deposit, "id" | "sequence" | "status" | "caip2" | "token" | "verified" | "amount"> {
  external_id?: string;
  from_wallet_id?: string;
}

export interface Page {
  deposits: Deposit[];
  cursor: string;
  more: boolean;
}

/** The two calls of Keystead's server API that this backend needs. */
export class Keystead {
  readonly #url: string;
  readonly #authorization: string;

  constructor(url: string, project: string, serverKey: string) {
    this.#url = url;
    this.#authorization = `Basic ${Buffer.from(`${project}:${serverKey}`).toString("base64")}`;
  }

  /** Makes the wallet the first time. The same external id always gives the same address. */
  async addressOf(externalId: string): Promise<string> {
    const body = JSON.stringify({ chain_type: "ethereum", external_id: externalId });
    return (await this.#call<{ address: string }>("/wallets", body)).address;
  }

  /** The server wallets' deposits that have changed since the cursor, each in its latest state. */
  async depositsAfter(cursor: string | undefined): Promise<Page> {
    const query = new URLSearchParams({ owner: "project", ...(cursor === undefined ? {} : { cursor }) });
    const page = await this.#call<{ data: Listed[]; next_cursor: string; has_more: boolean }>(`/deposits?${query.toString()}`);
    const deposits = page.data.map(({ id, sequence, status, caip2, token, verified, amount, ...item }) => {
      return { id, sequence, status, caip2, token, verified, amount, externalId: item.external_id, fromWalletId: item.from_wallet_id };
    });
    return { deposits, cursor: page.next_cursor, more: page.has_more };
  }

  async #call<T>(path: string, body?: string): Promise<T> {
    const reply = await fetch(`${this.#url}/server/v1${path}`, {
      method: body === undefined ? "GET" : "POST",
      headers: { authorization: this.#authorization, "content-type": "application/json" },
      body,
      signal: AbortSignal.timeout(60_000),
    });
    if (!reply.ok) throw new Error(`Keystead answered ${reply.status}: ${await reply.text()}`);
    return (await reply.json()) as T;
  }
}
