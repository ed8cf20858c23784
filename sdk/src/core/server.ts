import type { PublicMethod, RequestOf, ResponseOf, SignedMethod } from "../api/methods.js";
import type { Project } from "../api/project.js";
import { raiseNonces, signatureHeader, type Credential } from "./credential.js";
import { KeysteadError } from "./errors.js";
import { repeating } from "./retries.js";

const TIME_LIMIT_MS = 60_000;
/** The methods that change nothing, and so are repeated when a reply is lost. */
const READS = /^(Get|List|Preview|Use)/;

interface ErrorBody {
  message?: string;
  reason?: string;
  code?: number;
  details?: Record<string, unknown>;
  retryable?: boolean;
}

const toJson = (value: unknown) => JSON.stringify(value, (_, each: unknown) => (typeof each === "bigint" ? each.toString() : each));

export async function post<T>(url: string, body: string, headers: Record<string, string> = {}): Promise<T> {
  const request = { method: "POST", body, headers: { "Content-Type": "application/json", ...headers } };
  const response = await fetch(url, { ...request, signal: AbortSignal.timeout(TIME_LIMIT_MS) }).catch(() => undefined);
  const reply: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && reply) return reply as T;
  const error = (reply ?? {}) as ErrorBody;
  const message = error.message ?? "The wallet server did not answer. Check your connection and try again.";
  throw new KeysteadError(message, error.reason ?? "NETWORK_ERROR", error.code, error.details, error.retryable ?? true);
}

export const withoutEndSlash = (url: string) => url.trim().replace(/\/+$/, "");

/** Without `projectId`, the server's first project that has a wallet page. */
export const loadProject = (url: string, projectId?: string) => repeating(() => post<Project>(`${withoutEndSlash(url)}/v1/wallet/config`, toJson({ projectId })));

/** One project on one Keystead server. */
export class Server {
  readonly url: string;

  constructor(
    url: string,
    readonly projectId: string,
    private readonly accessKey: string,
  ) {
    this.url = withoutEndSlash(url);
  }

  /** Posts to a route that needs the project's access key but no signature. */
  open<T>(path: string, request: object) {
    return post<T>(this.url + path, toJson(request), { "X-Access-Key": this.accessKey });
  }

  unsigned<M extends PublicMethod>(method: M, request: RequestOf<M>) {
    return repeating(() => this.open<ResponseOf<M>>(`/rpc/WalletPublic/${method}`, request));
  }

  signed<M extends SignedMethod>(credential: Credential, method: M, request: RequestOf<M>) {
    const send = () => this.signAndPost<ResponseOf<M>>(credential, `/rpc/Wallet/${method}`, toJson(request));
    return READS.test(method) ? repeating(send) : send();
  }

  /** A rejected nonce is tried again with a higher one. */
  private async signAndPost<T>(credential: Credential, path: string, body: string, attempts = 2): Promise<T> {
    const signature = await signatureHeader(credential, this.projectId, path, body);
    try {
      return await post<T>(this.url + path, body, { "X-Access-Key": this.accessKey, "OMS-Wallet-Signature": signature });
    } catch (failure) {
      if (!(failure instanceof KeysteadError && failure.reason === "NONCE_REJECTED" && attempts > 1)) throw failure;
      raiseNonces(Number(failure.details.nonceFloor ?? 0));
      return this.signAndPost(credential, path, body, attempts - 1);
    }
  }
}
