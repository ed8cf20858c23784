package io.keystead.client.errors;

import org.jspecify.annotations.Nullable;

/** The server reported success with a body that the protocol does not allow. */
public final class OmsResponseException extends OmsSdkException {
    private static final long serialVersionUID = 1L;

    public OmsResponseException(String message, @Nullable Throwable cause) {
        super(ErrorCode.OMS_INVALID_RESPONSE, message, false, null, cause);
    }
}
