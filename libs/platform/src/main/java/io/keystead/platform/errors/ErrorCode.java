package io.keystead.platform.errors;

/** The wallet protocol's numbered errors. Clients choose their error class by the number. */
public enum ErrorCode {
    BAD_ROUTE("WebrpcBadRoute", -2, 404),
    BAD_METHOD("WebrpcBadMethod", -3, 405),
    BAD_REQUEST("WebrpcBadRequest", -4, 400),
    PROOF_VERIFICATION_FAILED("ProofVerificationFailed", 7002, 400),
    ANSWER_INCORRECT("AnswerIncorrect", 7003, 400),
    CHALLENGE_EXPIRED("ChallengeExpired", 7004, 400),
    TOO_MANY_ATTEMPTS("TooManyAttempts", 7005, 400),
    OAUTH_ERROR("OAuthError", 7006, 400),
    ACCESS_ERROR("AccessError", 7007, 401),
    COMMITMENT_CONSUMED("CommitmentConsumed", 7008, 400),
    AUTH_METHOD_UNAVAILABLE("AuthMethodUnavailable", 7009, 404),
    INTERNAL_ERROR("InternalError", 7100, 500),
    ENCRYPTION_ERROR("EncryptionError", 7101, 500),
    DATABASE_ERROR("DatabaseError", 7102, 500),
    IDENTITY_PROVIDER_ERROR("IdentityProviderError", 7104, 500),
    INVALID_REQUEST("InvalidRequest", 7200, 400),
    INVALID_SIGNATURE("InvalidSignature", 7201, 400),
    KEY_NOT_FOUND("KeyNotFound", 7202, 404),
    KEY_EXPIRED("KeyExpired", 7203, 400),
    SIGNER_NOT_FOUND("SignerNotFound", 7204, 404),
    USAGE_LIMIT_EXCEEDED("UsageLimitExceeded", 7205, 429),
    PRECONDITION_FAILED("PreconditionFailed", 7206, 412),
    UNAUTHORIZED("Unauthorized", 7207, 401),
    WALLET_NOT_FOUND("WalletNotFound", 7300, 404),
    UNSUPPORTED_WALLET_TYPE("UnsupportedWalletType", 7303, 400),
    UNSUPPORTED_NETWORK("UnsupportedNetwork", 7304, 400),
    UNSUPPORTED_TRANSACTION_MODE("UnsupportedTransactionMode", 7305, 400),
    TRANSACTION_FAILED("TransactionFailed", 7306, 400),
    WALLET_PROVIDER_ERROR("WalletProviderError", 7307, 500),
    TRANSACTION_NOT_FOUND("TransactionNotFound", 7308, 404),
    TRANSACTION_EXPIRED("TransactionExpired", 7309, 400),
    INVALID_FEE_OPTION("InvalidFeeOption", 7310, 400);

    private final String wireName;
    private final int number;
    private final int status;

    ErrorCode(String wireName, int number, int status) {
        this.wireName = wireName;
        this.number = number;
        this.status = status;
    }

    public String wireName() {
        return wireName;
    }

    public int number() {
        return number;
    }

    public int status() {
        return status;
    }
}
