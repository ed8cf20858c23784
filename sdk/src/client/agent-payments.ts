import { fromBase64Url } from "../core/encoding.js";
import { KeysteadError } from "../core/errors.js";
import { repeating } from "../core/retries.js";
import { post, withoutEndSlash } from "../core/server.js";

export interface AgentSchemeOptions {
  /** The Keystead server. */
  url: string;
  /** The agent's bearer token. */
  token: string;
  /** The most that one request may cost, in whole tokens. */
  maxAmount?: string;
  /** Puts a payment that the agent's terms refuse to the wallet's owner. It fails with `APPROVAL_REQUIRED` until they approve. */
  askOwner?: boolean;
}

/** What `x402Client.register` takes. */
export interface X402Scheme {
  readonly scheme: "exact";
  createPaymentPayload(x402Version: number, offer: object): Promise<{ x402Version: number; payload: Record<string, unknown> }>;
}

interface ToolReply {
  result?: { content: [{ text: string }]; structuredContent?: { header: { value: string } } };
}

interface ToolError {
  code: string;
  message: string;
  details: Record<string, unknown>;
  retryable: boolean;
}

/** Pays by the tool `pay_x402`, for code that holds only an agent's token. A lost reply is asked for again under the same key. */
export function agentX402Scheme({ url, token, maxAmount, askOwner }: AgentSchemeOptions): X402Scheme {
  async function headerFor(args: object) {
    const call = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "pay_x402", arguments: args } };
    const { result } = await post<ToolReply>(`${withoutEndSlash(url)}/agent/mcp`, JSON.stringify(call), { Authorization: `Bearer ${token.trim()}` });
    if (!result) throw new KeysteadError("The server has no tool pay_x402.", "NOT_FOUND");
    if (result.structuredContent) return result.structuredContent.header.value;
    const error = JSON.parse(result.content[0].text) as ToolError;
    throw new KeysteadError(error.message, error.code, 0, error.details, error.retryable);
  }

  return {
    scheme: "exact",
    async createPaymentPayload(x402Version, offer) {
      const args = { paymentRequired: JSON.stringify({ x402Version, accepts: [offer] }), idempotencyKey: crypto.randomUUID(), maxAmount, askOwner };
      const header = await repeating(() => headerFor(args));
      const { payload } = JSON.parse(new TextDecoder().decode(fromBase64Url(header))) as { payload: Record<string, unknown> };
      return { x402Version, payload };
    },
  };
}
