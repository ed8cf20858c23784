import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { buffer } from "node:stream/consumers";
import { Webhook, WebhookVerificationError } from "standardwebhooks";
import type { Entry } from "./ledger.ts";

const MAX_BODY_BYTES = 1024 * 1024;

/** The parts of a `payout.row.*` CloudEvent that this backend reads. */
export interface RowEvent {
  type: string;
  time: string;
  data: { walletId: string; key: string; state: Entry["state"]; txnHash?: string; failure?: { message: string } };
}

/** Answers 204 only after `handle` has returned. Keystead sends again whatever gets another answer, or none. */
export async function receiveWebhooks(port: number, secret: string, handle: (event: RowEvent) => void): Promise<Server> {
  const webhook = new Webhook(secret);

  async function receive(request: IncomingMessage): Promise<number> {
    if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) return 413;
    try {
      // The signature covers the raw bytes, so nothing may parse them first.
      const event = webhook.verify(await buffer(request), request.headers as Record<string, string>) as RowEvent;
      if (event.type.startsWith("io.keystead.payout.row.")) handle(event);
      return 204;
    } catch (error) {
      console.error(`Refused a webhook: ${String(error)}`);
      return error instanceof WebhookVerificationError ? 401 : 500;
    }
  }

  const server = createServer((request, response) => {
    void receive(request).then((status) => response.writeHead(status).end());
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
