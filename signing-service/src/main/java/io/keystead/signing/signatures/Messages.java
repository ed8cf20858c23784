package io.keystead.signing.signatures;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;

/** The limits on a personal message that is signed or checked. */
public final class Messages {
    static final int MAX_LENGTH = 64 * 1024;

    private Messages() {}

    public static String checked(String text) {
        if (text.length() > MAX_LENGTH) {
            throw ApiException.invalid("message", "is longer than " + MAX_LENGTH + " characters");
        }
        return Inputs.unicode("message", text);
    }
}
