// @ts-check
// Passes MCP messages between stdio and a server's /mcp or /agent/mcp. It has no dependencies, so it runs with no build or install.
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";

const USAGE = `Usage: ./keystead mcp [--url URL | --port PORT] [--access-key KEY | --token TOKEN]

  --url URL          Keystead's public URL. Default: $KEYSTEAD_URL, or the local stack
  --port PORT        The local stack's port. Default: 8080
  --access-key KEY   A project's access key. Default: $KEYSTEAD_ACCESS_KEY, or dev-access-key
  --token TOKEN      An agent's token, for the tools that pay. Default: $KEYSTEAD_AGENT_TOKEN, which other
                     users of the machine cannot see. Without a token, the tools only read`;
const TIME_LIMIT_MS = 60_000;
const PARSE_ERROR = -32700;
const INTERNAL_ERROR = -32603;

function readSettings() {
  try {
    const { values } = parseArgs({
      options: {
        url: { type: "string" },
        port: { type: "string" },
        "access-key": { type: "string" },
        token: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const local = `http://127.0.0.1:${values.port ?? 8080}`;
    const base = values.url ?? (values.port ? local : (process.env.KEYSTEAD_URL ?? local));
    const token = (values.token ?? process.env.KEYSTEAD_AGENT_TOKEN)?.trim();
    if (token !== undefined && !/^[!-~]+$/.test(token)) throw new Error("The agent's token is blank, or has other text in it.");
    const endpoint = base.trim().replace(/((\/agent)?\/mcp)?\/*$/, token ? "/agent/mcp" : "/mcp");
    if (!/^https?:\/\//i.test(endpoint) || !URL.canParse(endpoint)) throw new Error("--url or --port is not valid.");
    const accessKey = (values["access-key"] ?? process.env.KEYSTEAD_ACCESS_KEY ?? "dev-access-key").trim();
    /** @type {Record<string, string>} */
    const credentials = token ? { Authorization: `Bearer ${token}` } : { "X-Access-Key": accessKey };
    return { endpoint, credentials };
  } catch (failure) {
    console.error(`keystead: ${failure instanceof Error ? failure.message : String(failure)}\n${USAGE}`);
    process.exit(2);
  }
}

const { endpoint, credentials } = readSettings();

/** @param {string} text */
function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * A notification has no id and gets no answer, so its failure goes to stderr.
 * @param {unknown} id
 * @param {number} code
 * @param {string} message
 */
function refuse(id, code, message) {
  if (id === undefined) console.error(`keystead: ${message}`);
  else console.log(JSON.stringify({ jsonrpc: "2.0", id, error: { code, message } }));
}

/** @param {string} line */
async function pass(line) {
  const request = parse(line);
  if (request === undefined) return refuse(null, PARSE_ERROR, "The message is not JSON.");
  try {
    const response = await fetch(endpoint, {
      method: "POST",
      headers: { "Content-Type": "application/json", Accept: "application/json", ...credentials },
      body: line,
      redirect: "error",
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    });
    const reply = parse(await response.text());
    if (reply?.jsonrpc || Array.isArray(reply)) console.log(JSON.stringify(reply));
    else if (response.status !== 202) refuse(request?.id, INTERNAL_ERROR, reply?.message ?? `HTTP ${response.status}`);
  } catch {
    const advice = "Authorization" in credentials ? " A payment may have been accepted, so repeat it only with the same idempotencyKey." : "";
    refuse(request?.id, INTERNAL_ERROR, `Keystead does not answer at ${endpoint}. Is ./keystead up running?${advice}`);
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim()) void pass(line.trim());
}
