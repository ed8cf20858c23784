package io.keystead.client.errors;

/** What kind of failure an exception is, in the OMS SDK's words. */
public enum ErrorCode {
    /** An error status whose body is not Keystead's (a gateway's, say), a malformed request, or an indexer error. */
    OMS_HTTP_ERROR,
    OMS_INVALID_RESPONSE,
    /** The server refused the call, or could not be reached. */
    OMS_REQUEST_FAILED,
    /** The sign-in code was used already. Start the sign-in again. */
    OMS_AUTH_COMMITMENT_CONSUMED,
    OMS_SESSION_MISSING,
    OMS_SESSION_EXPIRED,
    OMS_WALLET_SELECTION_STALE,
    OMS_WALLET_SELECTION_UNAVAILABLE,
    OMS_WALLET_SELECTION_IN_FLIGHT,
    /** Execute failed or got no answer. Executing the same txnId again is safe; sending anew may pay twice. */
    OMS_TRANSACTION_EXECUTION_UNCONFIRMED,
    /** The transaction was accepted; then it failed, or its status could not be read. */
    OMS_TRANSACTION_STATUS_LOOKUP_FAILED,
    OMS_VALIDATION_ERROR
}
