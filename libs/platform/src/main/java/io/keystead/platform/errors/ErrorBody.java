package io.keystead.platform.errors;

import java.util.Arrays;
import java.util.Map;

/** The one shape of every error. {@code msg} repeats {@code message} for generated webrpc clients. */
public record ErrorBody(
        String error,
        int code,
        int status,
        String message,
        String msg,
        Reason reason,
        boolean retryable,
        Map<String, Object> details) {

    /** Raises another service's refusal as this service's own. */
    public ApiException toException() {
        ErrorCode known = Arrays.stream(ErrorCode.values())
                .filter(each -> each.number() == code)
                .findFirst()
                .orElse(ErrorCode.INTERNAL_ERROR);
        ApiException refusal = new ApiException(known, reason, message).withStatus(status);
        details.forEach(refusal::with);
        return refusal;
    }
}
