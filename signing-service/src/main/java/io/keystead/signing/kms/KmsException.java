package io.keystead.signing.kms;

import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;

/** A KMS did not decrypt a key. It has no cause, since a library's message may quote a token or a reply. */
public final class KmsException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean temporary;

    private KmsException(String message, boolean temporary) {
        super(message, null, false, false);
        this.temporary = temporary;
    }

    /** Trying again would change nothing until the operator acts. */
    public static KmsException refused(String message) {
        return new KmsException(message, false);
    }

    static KmsException unavailable(String message) {
        return new KmsException(message, true);
    }

    /** Names the failure. Only the messages about a connection are known to be free of secrets. */
    static KmsException unanswered(String service, Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        boolean quotable = root instanceof SocketException
                || root instanceof SocketTimeoutException
                || root instanceof UnknownHostException
                || root instanceof GeneralSecurityException;
        return unavailable("%s gave no usable answer (%s)"
                .formatted(service, root.getClass().getSimpleName() + (quotable ? ": " + root.getMessage() : "")));
    }

    public boolean isTemporary() {
        return temporary;
    }
}
