// Serves the built page and its API. Settings: KEYSTEAD_URL, which is the local stack by default, and PORT.
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { json } from "node:stream/consumers";
import { createPublicClient, http, isHex, type Address } from "viem";
import { Customers } from "./customers.ts";
import type { Settings } from "./src/settings.ts";

const MAX_BODY_BYTES = 16_384;
const TYPES: Partial<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const { KEYSTEAD_URL: keysteadUrl = "http://127.0.0.1:8080", PORT: port = "3000" } = process.env;
const host = `localhost:${port}`;

// The local stack says where its chain and contracts are. A real shop has these in its own settings.
const { evm } = (await (await fetch(`${keysteadUrl}/dev/info`)).json()) as { evm: { chainId: number; rpcUrl: string; token: Address; shop: Address } };
const settings: Settings = { keysteadUrl, projectId: "dev", accessKey: "dev-access-key", chainId: evm.chainId, token: evm.token, shop: evm.shop };
const customers = new Customers(host, evm.chainId, createPublicClient({ transport: http(evm.rpcUrl) }));

const built = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((name) => extname(name) in TYPES);
const files = new Map(built.map((name) => [name === "index.html" ? "/" : `/${name}`, { type: TYPES[extname(name)], body: readFileSync(`dist/${name}`) }]));

async function answer(request: IncomingMessage, response: ServerResponse) {
  const reply = (body: object) => response.setHeader("Content-Type", "application/json").end(JSON.stringify(body));
  const file = files.get(request.url ?? "");
  if (file) return response.writeHead(200, { "Content-Type": file.type }).end(file.body);
  if (request.url === "/api/settings") return reply(settings);
  // Another site's page must not sign a customer in or out.
  if (request.method !== "POST" || request.headers.origin !== `http://${host}`) return response.writeHead(404).end("There is no such page.");

  const session = /(?:^|; )shop=(\w+)/.exec(request.headers.cookie ?? "")?.[1] ?? "";
  switch (request.url) {
    case "/api/nonce":
      return reply({ nonce: customers.newNonce() });
    case "/api/customer":
      return reply({ address: customers.addressOf(session) });
    case "/api/sign-out":
      customers.signOut(session);
      return reply({});
    case "/api/sign-in": {
      if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) return response.writeHead(413).end("The body is too long.");
      const { message, signature } = ((await json(request).catch(() => null)) ?? {}) as { message?: unknown; signature?: unknown };
      if (typeof message !== "string" || !isHex(signature)) return response.writeHead(400).end("The body needs a message and its signature.");
      const token = await customers.signIn(message, signature);
      if (token === undefined) return response.writeHead(401).end("The sign-in message was not accepted.");
      response.setHeader("Set-Cookie", `shop=${token}; HttpOnly; SameSite=Strict; Path=/`);
      return reply({ address: customers.addressOf(token) });
    }
    default:
      return response.writeHead(404).end("There is no such page.");
  }
}

createServer((request, response) => {
  answer(request, response).catch((failure: unknown) => {
    console.error(failure);
    response.writeHead(500).end("The shop failed.");
  });
}).listen(Number(port), "127.0.0.1", () => console.log(`The shop is at http://${host}`));
