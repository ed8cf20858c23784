package io.keystead.signing.server.x402;

/** Why a payment is not valid, or not settled. The protocol carries it in an ordinary answer, which the buyer may be shown. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason codes of the x402 specification and of its reference facilitator. */
    enum Code {
        VERSION("invalid_x402_version"),
        SCHEME("invalid_exact_evm_scheme"),
        NETWORK("invalid_network"),
        NETWORK_MISMATCH("invalid_exact_evm_network_mismatch"),
        REQUIREMENTS("invalid_payment_requirements"),
        MISSING_DOMAIN("invalid_exact_evm_missing_eip712_domain"),
        PAYLOAD("invalid_payload"),
        PAYLOAD_TYPE("unsupported_payload_type"),
        RECIPIENT_MISMATCH("invalid_exact_evm_recipient_mismatch"),
        VALUE_MISMATCH("invalid_exact_evm_payload_authorization_value_mismatch"),
        VALUE("invalid_exact_evm_authorization_value"),
        VALID_BEFORE("invalid_exact_evm_payload_authorization_valid_before"),
        VALID_AFTER("invalid_exact_evm_payload_authorization_valid_after"),
        SIGNATURE("invalid_exact_evm_signature"),
        UNDEPLOYED_PAYER("eip6492_factory_not_allowed"),
        NO_EIP_3009("invalid_exact_evm_eip3009_not_supported"),
        NONCE_USED("invalid_exact_evm_nonce_already_used"),
        BALANCE("invalid_exact_evm_insufficient_balance"),
        TOKEN_NAME("invalid_exact_evm_token_name_mismatch"),
        TOKEN_VERSION("invalid_exact_evm_token_version_mismatch"),
        SIMULATION("invalid_exact_evm_transaction_simulation_failed"),
        TRANSACTION_FAILED("invalid_exact_evm_transaction_failed"),
        NO_TRANSFER("invalid_exact_evm_transfer_event_mismatch"),
        PENDING("settlement_pending"),
        CANNOT_VERIFY("unexpected_verify_error"),
        CANNOT_SETTLE("unexpected_settle_error");

        private final String wireName;

        Code(String wireName) {
            this.wireName = wireName;
        }

        String wireName() {
            return wireName;
        }
    }

    private final Code code;
    private final String transaction;

    Refusal(Code code, String message) {
        this(code, message, "");
    }

    /** {@code transaction} is the hash of the payment's transaction, or empty if it has none. */
    Refusal(Code code, String message, String transaction) {
        super(message, null, false, false);
        this.code = code;
        this.transaction = transaction;
    }

    static void unless(boolean condition, Code code, String message) {
        if (!condition) {
            throw new Refusal(code, message);
        }
    }

    Code code() {
        return code;
    }

    String transaction() {
        return transaction;
    }
}
