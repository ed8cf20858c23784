package io.keystead.auth.paradex;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import org.jspecify.annotations.Nullable;

/** A refusal in Paradex's own terms. */
final class ParadexException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;
    private final String code;

    ParadexException(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    /** Clients read it by a fixed schema, so it has these keys and no others. */
    @JsonInclude(JsonInclude.Include.ALWAYS)
    record Body(String error, String message, @Nullable String data) {}

    static ParadexException invalid(String code, String message) {
        return new ParadexException(400, code, message);
    }

    static ParadexException of(Throwable failure) {
        if (failure instanceof ParadexException refusal) {
            return refusal;
        }
        ErrorBody ours = Failures.explain(failure).body();
        String code =
                ours.status() < 500 ? "BINDING_ERROR" : ours.retryable() ? "SERVICE_UNAVAILABLE" : "INTERNAL_ERROR";
        return new ParadexException(ours.status(), code, ours.message());
    }

    Body body() {
        return new Body(code, requireNonNull(getMessage()), null);
    }
}
