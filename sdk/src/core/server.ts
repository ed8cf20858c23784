import { raiseNonces, signatureHeader, type Credential } from "./credential.js";
import { KeysteadError } from "./errors.js";

const TIME_LIMIT_MS = 60_000;

export interface Network {
  /** The chain id: decimal on an EVM chain, and text such as `SN_MAIN` on Starknet. */
  id: string;
  name: string;
  family: "ethereum" | "starknet";
  symbol: string;
  hasNode: boolean;
  tokens: { symbol: string; address: string; decimals: number }[];
}

export interface Project {
  projectId: string;
  name: string;
  accessKey: string;
  url: string;
  allowedOrigins: string[];
  providers: { name: string; issuer: string; clientId: string }[];
  networks: [Network, ...Network[]];
}

interface ErrorBody {
  message?: string;
  reason?: string;
  code?: number;
  details?: Record<string, unknown>;
  retryable?: boolean;
}

const toJson = (value: unknown) => JSON.stringify(value, (_, each: unknown) => (typeof each === "bigint" ? each.toString() : each));

async function post<T>(url: string, body: string, headers: Record<string, string> = {}): Promise<T> {
  const request = { method: "POST", body, headers: { "Content-Type": "application/json", ...headers } };
  const response = await fetch(url, { ...request, signal: AbortSignal.timeout(TIME_LIMIT_MS) }).catch(() => undefined);
  const reply: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && reply) return reply as T;
  const error = (reply ?? {}) as ErrorBody;
  const message = error.message ?? "The wallet server did not answer. Check your connection and try again.";
  throw new KeysteadError(message, error.reason ?? "NETWORK_ERROR", error.code, error.details, error.retryable ?? true);
}

/** One project on one Keystead server. */
export class Server {
  private constructor(
    private readonly url: string,
    readonly project: Project,
  ) {}

  static async at(url: string, projectId?: string) {
    return new Server(url, await post<Project>(`${url}/v1/wallet/config`, toJson({ projectId })));
  }

  /** Posts to a route that needs the project's access key but no signature. */
  open<T>(path: string, request: object) {
    return post<T>(this.url + path, toJson(request), { "X-Access-Key": this.project.accessKey });
  }

  /** Calls a method of the wallet API. Only a rejected nonce is retried, because then the method has not run. */
  async signed<T>(credential: Credential, method: string, request: object = {}, attempts = 2): Promise<T> {
    const path = `/rpc/Wallet/${method}`;
    const body = toJson(request);
    const signature = await signatureHeader(credential, this.project.projectId, path, body);
    try {
      return await post<T>(this.url + path, body, { "X-Access-Key": this.project.accessKey, "OMS-Wallet-Signature": signature });
    } catch (failure) {
      if (!(failure instanceof KeysteadError && failure.reason === "NONCE_REJECTED" && attempts > 1)) throw failure;
      raiseNonces(Number(failure.details.nonceFloor ?? 0));
      return this.signed(credential, method, request, attempts - 1);
    }
  }
}
