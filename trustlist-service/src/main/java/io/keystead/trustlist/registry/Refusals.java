package io.keystead.trustlist.registry;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;

/** Why a change was refused. {@code details.problem} gives a program the cause. */
public final class Refusals {
    private Refusals() {}

    public static ApiException notFound(String problem, String message) {
        return new ApiException(ErrorCode.INVALID_REQUEST, Reason.NOT_FOUND, message)
                .withStatus(404)
                .with("problem", problem);
    }

    public static ApiException conflict(String problem, String message) {
        return new ApiException(ErrorCode.PRECONDITION_FAILED, Reason.INVALID_REQUEST, message)
                .with("problem", problem);
    }

    static ApiException notOwner(Reason reason, String message) {
        return new ApiException(ErrorCode.UNAUTHORIZED, reason, message)
                .with("field", "Authorization")
                .with("problem", "not-owner");
    }
}
