package io.keystead.platform.errors;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** A refusal whose message and details are fit to show to the caller. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private final Reason reason;
    private final Map<String, Object> details = new LinkedHashMap<>();
    private int status;
    private long retryAfterSeconds;

    public ApiException(ErrorCode code, Reason reason, String message) {
        // Refusals are ordinary outcomes, so they pay for no stack trace.
        super(message, null, false, false);
        this.code = code;
        this.reason = reason;
        this.status = code.status();
    }

    /** Reads as "{@code field problem}", for example "to is not an address". */
    public static ApiException invalid(String field, String problem) {
        return invalid(Reason.INVALID_REQUEST, field, problem);
    }

    public static ApiException invalid(Reason reason, String field, String problem) {
        return new ApiException(ErrorCode.INVALID_REQUEST, reason, field + " " + problem).with("field", field);
    }

    /** Something that this service depends on did not answer. */
    public static ApiException unavailable(String message) {
        return new ApiException(ErrorCode.WALLET_PROVIDER_ERROR, Reason.NETWORK_ERROR, message).withStatus(503);
    }

    /** The request was not begun, so it is safe to send again. */
    public static ApiException overloaded() {
        ApiException refusal = unavailable("The server has too many requests in progress. Try again shortly.");
        refusal.retryAfterSeconds = 1;
        return refusal.with("retryAfterSeconds", refusal.retryAfterSeconds);
    }

    public static ApiException rateLimited(String message, Duration retryAfter) {
        ApiException refusal = new ApiException(ErrorCode.USAGE_LIMIT_EXCEEDED, Reason.RATE_LIMITED, message);
        refusal.retryAfterSeconds = Math.max(1, retryAfter.plusMillis(999).toSeconds());
        return refusal.with("retryAfterSeconds", refusal.retryAfterSeconds);
    }

    /** Whether the failure is a refusal that trying again would not change. */
    public static boolean isFinal(Throwable failure) {
        return failure instanceof ApiException refusal && !refusal.reason.retryable() && refusal.status < 500;
    }

    public ApiException with(String detail, Object value) {
        details.put(detail, value);
        return this;
    }

    public ApiException withStatus(int status) {
        this.status = status;
        return this;
    }

    public ErrorCode code() {
        return code;
    }

    public Reason reason() {
        return reason;
    }

    /** Zero when the caller is given no time to wait. */
    public long retryAfterSeconds() {
        return retryAfterSeconds;
    }

    public ErrorBody body() {
        String message = requireNonNull(getMessage());
        return new ErrorBody(
                code.wireName(), code.number(), status, message, message, reason, reason.retryable(), details);
    }
}
