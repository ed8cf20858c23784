package io.keystead.client.errors;

/** A send failed at or after Execute. Follow it up by {@link #txnId}: sending anew may pay twice. */
public final class OmsTransactionException extends OmsSdkException {
    private static final long serialVersionUID = 1L;

    private final String txnId;

    public OmsTransactionException(ErrorCode code, String txnId, OmsSdkException cause) {
        super(
                code,
                "Transaction " + txnId + ": " + cause.getMessage(),
                cause.retryable(),
                cause.serverError().orElse(null),
                cause);
        this.txnId = txnId;
    }

    public String txnId() {
        return txnId;
    }
}
