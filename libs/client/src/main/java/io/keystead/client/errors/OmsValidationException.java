package io.keystead.client.errors;

/** The client refused its input before asking the server to act on it. */
public final class OmsValidationException extends OmsSdkException {
    private static final long serialVersionUID = 1L;

    public OmsValidationException(String message) {
        super(ErrorCode.OMS_VALIDATION_ERROR, message);
    }
}
