// Times authenticated SignMessage calls, after as many to warm up: load.ts URL [REQUESTS] [CONNECTIONS] [ROUNDS] [USERS]
// Each connection has one new user, or takes its share of those in the file USERS in turn.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import http from "node:http";
import { type Hex, verifyMessage } from "viem";
import { Device, type SignedRequest, signUp, type User } from "./device.ts";

const [origin = "", requests = "30000", connections = "64", rounds = "1", usersFile] = process.argv.slice(2);
const width = Number(connections);
const signedUp = usersFile ? (JSON.parse(readFileSync(usersFile, "utf8")) as User[]) : await signUp(origin, width, width);
const users = signedUp.map(({ key, wallet }) => ({ device: new Device(origin, key), wallet }));
const agent = new http.Agent({ keepAlive: true });

function send({ path, body, headers }: SignedRequest) {
  return new Promise<string>((resolve, reject) => {
    const request = http.request(origin + path, { method: "POST", agent, headers }, (response) => {
      let text = "";
      response.on("data", (chunk: Buffer) => (text += chunk.toString()));
      response.on("end", () => (response.statusCode === 200 ? resolve(text) : reject(new Error(`${response.statusCode} ${text}`))));
    });
    request.on("error", reject).end(body);
  });
}

async function run(round: number) {
  const length = Math.ceil(Number(requests) / width);
  const queues = Array.from({ length: width }, (_, connection) =>
    Array.from({ length }, (_, i) => {
      const user = users[((round * length + i) * width + connection) % users.length];
      assert.ok(user, "There are no users");
      const { device, wallet } = user;
      const message = `message ${i} at ${Date.now()}`;
      const request = device.request("SignMessage", { network: "31337", walletId: wallet.id, message });
      return { address: wallet.address, message, request, reply: "", ms: 0 };
    }),
  );
  const started = performance.now();
  await Promise.all(
    queues.map(async (queue) => {
      for (const job of queue) {
        const sent = performance.now();
        job.reply = await send(job.request);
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

await run(0);
for (let round = 1; round <= Number(rounds); round++) console.log(JSON.stringify(await run(round)));
agent.destroy();
