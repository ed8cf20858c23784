package io.keystead.auth.oauth;

import static java.util.Objects.requireNonNull;

/** A refusal with one of OAuth's error codes. The description never repeats what the caller sent. */
final class OAuthException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String error;

    OAuthException(String error, String description) {
        super(description, null, false, false);
        this.error = error;
    }

    static OAuthException invalidRequest(String description) {
        return new OAuthException("invalid_request", description);
    }

    static OAuthException invalidGrant(String description) {
        return new OAuthException("invalid_grant", description);
    }

    String error() {
        return error;
    }

    String description() {
        return requireNonNull(getMessage());
    }
}
