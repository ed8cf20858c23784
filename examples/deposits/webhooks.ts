import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { Webhook, WebhookVerificationError } from "standardwebhooks";
import type { Deposit } from "./ledger.ts";

const MAX_BODY_BYTES = 1024 * 1024;

/** The parts of a `deposit.*` CloudEvent that this backend reads. */
interface DepositEvent {
  type: string;
  data: Omit<Deposit, "id" | "caip2"> & { depositId: string; network: string };
}

function depositOf({ data }: DepositEvent): Deposit {
  const { depositId, sequence, status, network, token, verified, amount, externalId, fromWalletId } = data;
  // An event names its network by the chain id alone, which is a number only on EVM chains.
  const caip2 = `${/^\d+$/.test(network) ? "eip155" : "starknet"}:${network}`;
  return { id: depositId, sequence, status, caip2, token, verified, amount, externalId, fromWalletId };
}

/** Answers 204 only after `handle` has returned. Keystead sends again whatever gets another answer, or none. */
export async function receiveDeposits(port: number, secret: string, handle: (deposit: Deposit) => void): Promise<void> {
  const webhook = new Webhook(secret);

  async function receive(request: IncomingMessage): Promise<number> {
    if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) return 413;
    try {
      // The signature covers the raw bytes, so nothing may parse them first.
      const event = webhook.verify(await buffer(request), request.headers as Record<string, string>) as DepositEvent;
      if (event.type.startsWith("io.keystead.deposit.")) handle(depositOf(event));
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
}
