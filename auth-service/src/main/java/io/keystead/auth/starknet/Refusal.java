package io.keystead.auth.starknet;

import io.keystead.evm.InvalidValueException;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;

/** Why a wallet's proof is refused. A node failure is never reported as one of these. */
enum Refusal {
    INVALID_SIGNATURE(
            ErrorCode.INVALID_SIGNATURE,
            Reason.AUTH_FAILED,
            "signature",
            "Invalid signature: the account does not accept it."),
    NOT_DEPLOYED(
            ErrorCode.SIGNER_NOT_FOUND,
            Reason.WALLET_NOT_DEPLOYED,
            "account",
            "Account not deployed: there is no contract at this address yet."),
    EXPIRED(
            ErrorCode.CHALLENGE_EXPIRED,
            Reason.SESSION_EXPIRED,
            "typedData.message.timestamp",
            "Signature has expired: ask for new typed data."),
    INVALID_NONCE(
            ErrorCode.PRECONDITION_FAILED,
            Reason.NONCE_REJECTED,
            "typedData.message.nonce",
            "Invalid nonce: it is used, or was not issued for this account and message."),
    USER_NOT_FOUND(
            ErrorCode.KEY_NOT_FOUND,
            Reason.NOT_FOUND,
            "account",
            "User not found: this account has not logged in yet.");

    private final ErrorCode code;
    private final Reason reason;
    private final String field;
    private final String message;

    Refusal(ErrorCode code, Reason reason, String field, String message) {
        this.code = code;
        this.reason = reason;
        this.field = field;
        this.message = message;
    }

    ApiException toException() {
        return new ApiException(code, reason, message).with("field", field);
    }

    static ApiException invalidTypedData(InvalidValueException problem) {
        return new ApiException(
                        ErrorCode.INVALID_REQUEST,
                        Reason.INVALID_REQUEST,
                        "Invalid typed data: " + problem.getMessage())
                .with("field", problem.path());
    }
}
