const TIME_LIMIT_MS = 60_000;

/** The server's own sentence, which staff can act on. Its name stays `Error`, so that the page shows it as it is. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** The server names a request's fields, which staff never see. */
const reworded = (message: string) =>
  message
    .replace(/^user_id names a user/, "This is a user")
    .replace(/^user_id is that of no user/, "No user has that id.")
    .replace("send abandon_funds", "choose to abandon them")
    .replace(/^(email|address) /, "That ");

/** Turns "not found" into an absent value. */
export function unlessMissing(failure: unknown) {
  if (failure instanceof Refusal && failure.status === 404) return undefined;
  throw failure;
}

export type Parameters = Record<string, string | number | undefined>;

/** The server API, and the console's own routes, as whoever is signed in to one project. */
export class Api {
  constructor(
    readonly projectId: string,
    private readonly onSignedOut: () => void,
  ) {}

  get<T>(path: string, parameters: Parameters = {}) {
    const given = Object.entries(parameters).flatMap(([name, value]) => (value === undefined || value === "" ? [] : [[name, String(value)]]));
    return this.send<T>("GET", `../server/v1/${path}${given.length > 0 ? "?" : ""}${new URLSearchParams(given)}`);
  }

  post<T>(path: string, body?: object) {
    return this.send<T>("POST", `../server/v1/${path}`, body);
  }

  patch<T>(path: string, body: object) {
    return this.send<T>("PATCH", `../server/v1/${path}`, body);
  }

  console<T>(name: "session" | "start" | "sign-in" | "new-passkey" | "sign-out", body: object = {}) {
    return this.send<T>("POST", `api/${name}`, body);
  }

  private async send<T>(method: string, url: string, body?: object) {
    const headers = { "X-Console-Project": this.projectId, "Content-Type": "application/json" };
    const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal: AbortSignal.timeout(TIME_LIMIT_MS) }).catch(() => undefined);
    const reply: unknown = await response?.json().catch(() => undefined);
    if (response?.ok && reply) return reply as T;
    if (response?.status === 401) this.onSignedOut();
    const unanswered = method === "GET" ? "The server did not answer." : "The server did not answer. Refresh to see whether that took effect.";
    throw new Refusal(reworded((reply as { message?: string } | undefined)?.message ?? unanswered), response?.status ?? 0);
  }
}
