import assert from "node:assert/strict";
import http from "node:http";
import { type Hex, verifyMessage } from "viem";
import { Device, type SignedRequest, type User, type Wallet } from "./device.ts";

export interface Round {
  perSecond: number;
  p50Ms: number;
  p99Ms: number;
}

/** Times rounds of SignMessage calls. Each connection takes its share of the users in turn. Any refusal fails the round. */
export class Rounds {
  readonly #agent = new http.Agent({ keepAlive: true });
  readonly #users: { device: Device; wallet: Wallet }[];
  #made = 0;

  constructor(
    private readonly origin: string,
    users: User[],
    private readonly connections: number,
  ) {
    this.#users = users.map(({ key, wallet }) => ({ device: new Device(origin, key), wallet }));
  }

  async next(requests: number): Promise<Round> {
    const queues = this.#signAhead(Math.ceil(requests / this.connections));
    const started = performance.now();
    await Promise.all(
      queues.map(async (queue) => {
        for (const job of queue) {
          const sent = performance.now();
          job.reply = await this.#send(job.request);
          job.ms = performance.now() - sent;
        }
      }),
    );
    const seconds = (performance.now() - started) / 1000;
    for (const { address, message, reply } of queues.flatMap((queue) => queue.slice(-1))) {
      const { signature } = JSON.parse(reply) as { signature: Hex };
      assert.ok(await verifyMessage({ address, message, signature }), "A signature is wrong");
    }
    const times = queues.flatMap((queue) => queue.map((job) => job.ms)).sort((a, b) => a - b);
    const percentile = (share: number) => Number(times[Math.floor(times.length * share)]?.toFixed(1));
    return { perSecond: Math.round(times.length / seconds), p50Ms: percentile(0.5), p99Ms: percentile(0.99) };
  }

  close() {
    this.#agent.destroy();
  }

  #signAhead(length: number) {
    const first = this.#made;
    this.#made += length;
    return Array.from({ length: this.connections }, (_, connection) =>
      Array.from({ length }, (_, i) => {
        const user = this.#users[((first + i) * this.connections + connection) % this.#users.length];
        assert.ok(user, "There are no users");
        const { device, wallet } = user;
        const message = `message ${i} at ${Date.now()}`;
        const request = device.request("SignMessage", { network: "31337", walletId: wallet.id, message });
        return { address: wallet.address, message, request, reply: "", ms: 0 };
      }),
    );
  }

  #send({ path, body, headers }: SignedRequest) {
    return new Promise<string>((resolve, reject) => {
      const request = http.request(this.origin + path, { method: "POST", agent: this.#agent, headers }, (response) => {
        let text = "";
        response.on("data", (chunk: Buffer) => (text += chunk.toString()));
        response.on("end", () => (response.statusCode === 200 ? resolve(text) : reject(new Error(`${response.statusCode} ${text}`))));
      });
      request.on("error", reject).end(body);
    });
  }
}
