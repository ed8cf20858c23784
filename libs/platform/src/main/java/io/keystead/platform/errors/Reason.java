package io.keystead.platform.errors;

/** Why a request failed, in names that stay the same over HTTP and MCP and from release to release. */
public enum Reason {
    AUTH_REQUIRED,
    AUTH_FAILED,
    SESSION_EXPIRED,
    NONCE_REJECTED,
    CALL_NOT_ALLOWED,
    APPROVAL_REQUIRED,
    APPROVAL_REFUSED,
    GUARDIAN_REQUIRED,
    WALLET_LOCKED,
    WALLET_NOT_FOUND,
    WALLET_NOT_DEPLOYED,
    INSUFFICIENT_BALANCE,
    SIMULATION_FAILED,
    SLIPPAGE_EXCEEDED,
    QUOTE_EXPIRED,
    TX_FAILED,
    TX_NOT_FOUND,
    PAYMASTER_ERROR,
    NETWORK_ERROR,
    RATE_LIMITED,
    BATCH_LIMIT_EXCEEDED,
    INVALID_CONFIG,
    INVALID_ADDRESS,
    INVALID_AMOUNT,
    INVALID_REQUEST,
    NOT_FOUND,
    UNKNOWN;

    /** Whether the same request may succeed later with nothing changed. */
    public boolean retryable() {
        return this == NETWORK_ERROR || this == RATE_LIMITED;
    }
}
