package io.keystead.client.errors;

/** Nobody is signed in, no sign-in was started, or the session has expired. */
public final class OmsSessionException extends OmsSdkException {
    private static final long serialVersionUID = 1L;

    public OmsSessionException(ErrorCode code, String message) {
        super(code, message);
    }

    public static OmsSessionException missing(String message) {
        return new OmsSessionException(ErrorCode.OMS_SESSION_MISSING, message);
    }
}
