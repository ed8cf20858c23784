package io.keystead.client.errors;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The base of everything that the client throws. */
public abstract class OmsSdkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final boolean retryable;
    private final transient @Nullable ServerError serverError;

    OmsSdkException(
            ErrorCode code,
            String message,
            boolean retryable,
            @Nullable ServerError serverError,
            @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
        this.retryable = retryable;
        this.serverError = serverError;
    }

    OmsSdkException(ErrorCode code, String message) {
        this(code, message, false, null, null);
    }

    public final ErrorCode code() {
        return code;
    }

    /** Whether the step that failed may succeed if it is repeated unchanged. */
    public final boolean retryable() {
        return retryable;
    }

    /** What the server said. Empty if it was not asked, or did not answer. */
    public final Optional<ServerError> serverError() {
        return Optional.ofNullable(serverError);
    }

    public final Optional<String> reason() {
        return serverError().map(ServerError::reason);
    }

    public final Optional<Duration> retryAfter() {
        return serverError().map(ServerError::retryAfter);
    }
}
