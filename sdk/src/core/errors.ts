/** A refusal by the server, by the user, or by the SDK itself. */
export class KeysteadError extends Error {
  override readonly name = "KeysteadError";

  constructor(
    message: string,
    /** One of the server's reasons, such as `CALL_NOT_ALLOWED`, or `USER_REFUSED` or `POPUP_BLOCKED`. */
    readonly reason: string,
    /** The server's error code, or that of the Starknet wallet API. */
    readonly code = 0,
    readonly details: Record<string, unknown> = {},
    readonly retryable = false,
  ) {
    super(message);
  }
}

const CREDENTIAL_EXPIRED = 7203;
const NOT_SIGNED_IN = 7207;

export const userRefused = (message = "The user refused.") => new KeysteadError(message, "USER_REFUSED", 113);
/** The transaction may still run, so the app must not ask for it again. */
export const outcomeUnknown = (txnId: string, why: string) =>
  new KeysteadError(`${why} The transaction may still be sent.`, "OUTCOME_UNKNOWN", 163, { txnId });
export const invalidRequest = (message: string, field?: string) => new KeysteadError(message, "INVALID_REQUEST", 114, field === undefined ? {} : { field });
export const notSignedIn = () => new KeysteadError("Nobody is signed in.", "AUTH_REQUIRED", NOT_SIGNED_IN);

export const hasExpired = (failure: unknown) => failure instanceof KeysteadError && failure.code === CREDENTIAL_EXPIRED;

export const isSignedOut = (failure: unknown) =>
  failure instanceof KeysteadError && (failure.code === CREDENTIAL_EXPIRED || failure.code === NOT_SIGNED_IN);
