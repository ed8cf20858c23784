package io.keystead.client.errors;

/** The server refused a call, or could not be reached. */
public final class OmsRequestException extends OmsSdkException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public OmsRequestException(ErrorCode code, ServerError error) {
        super(code, error.message(), error.retryable(), error, null);
        status = error.status();
    }

    /** An error status without Keystead's error body. */
    public OmsRequestException(String operation, int status) {
        super(
                ErrorCode.OMS_HTTP_ERROR,
                operation + " failed with HTTP " + status,
                status >= 500 || status == 429,
                null,
                null);
        this.status = status;
    }

    public OmsRequestException(String message, boolean retryable, Exception cause) {
        super(ErrorCode.OMS_REQUEST_FAILED, message, retryable, null, cause);
        status = 0;
    }

    /** The HTTP status, or 0 if there was no answer. */
    public int status() {
        return status;
    }
}
