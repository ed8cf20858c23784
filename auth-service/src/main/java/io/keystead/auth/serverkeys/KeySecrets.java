package io.keystead.auth.serverkeys;

import io.keystead.platform.config.Secret;
import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.crypto.Sha256;
import java.util.regex.Pattern;

/** The form of a server key's secret. Its prefix lets a secret scanner find one, and it needs no escaping in a URL. */
final class KeySecrets {
    private static final String PREFIX = "keystead_sk_";
    private static final int HINT_LENGTH = 4;
    private static final Pattern FORM = Pattern.compile(PREFIX + "[0-9a-f]{64}");

    private KeySecrets() {}

    static Secret random() {
        return new Secret(PREFIX + RandomTokens.hex());
    }

    /** The local stack's well-known key. */
    static Secret local(String projectId) {
        return new Secret(projectId + "-server-key");
    }

    static boolean isRandom(Secret secret) {
        return FORM.matcher(secret.reveal()).matches();
    }

    static String hash(Secret secret) {
        return Sha256.base64Url(secret.reveal());
    }

    /** Its last characters, by which a person can tell which key they hold. */
    static String hint(Secret secret) {
        return secret.reveal().substring(secret.reveal().length() - HINT_LENGTH);
    }
}
