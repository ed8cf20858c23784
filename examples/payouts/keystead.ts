import { setTimeout as sleep } from "node:timers/promises";

/** One payment. Its key, such as an invoice's id, must be the same each time that it is asked for. */
export interface Row {
  key: string;
  to: string;
  token: string;
  amount: string;
}

/** The one call of Keystead's server API that this backend needs. */
export class Keystead {
  readonly #url: string;
  readonly #authorization: string;

  constructor(url: string, project: string, serverKey: string) {
    this.#url = url;
    this.#authorization = `Basic ${Buffer.from(`${project}:${serverKey}`).toString("base64")}`;
  }

  /** Returns once Keystead has stored the rows. It asks until then, since a repeated row is not paid again. */
  async payOut(wallet: string, caip2: string, rows: Row[]): Promise<void> {
    for (;;) {
      const reply = await fetch(`${this.#url}/server/v1/wallets/${wallet}/payouts`, {
        method: "POST",
        headers: { authorization: this.#authorization, "content-type": "application/json" },
        body: JSON.stringify({ caip2, sponsor: true, rows }),
        signal: AbortSignal.timeout(60_000),
      }).catch(() => undefined);
      const body = await reply?.text().catch(() => "");
      if (reply?.ok) return;
      if (reply && reply.status < 500 && reply.status !== 408 && reply.status !== 429) {
        throw new Error(`Keystead refused the payout: ${body}`);
      }
      console.log(`Keystead gave ${reply?.status ?? "no answer"}. Asking again`);
      await sleep(1000 * (Number(reply?.headers.get("retry-after")) || 2));
    }
  }
}
