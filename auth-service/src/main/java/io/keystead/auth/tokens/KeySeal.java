package io.keystead.auth.tokens;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.ECKey;
import io.keystead.auth.secrets.AuthSecret;
import java.text.ParseException;

/** Seals a private key as a JWE (AES-256-GCM), under a key derived from the service's secret and that key's id. */
final class KeySeal {
    private static final String PURPOSE = "token key";

    private final AuthSecret secret;

    KeySeal(AuthSecret secret) {
        this.secret = secret;
    }

    /** Tells this secret's keys from those of an earlier one. */
    String fingerprint() {
        return secret.deriveText("fingerprint", "");
    }

    String seal(ECKey key) {
        return secret.seal(PURPOSE, key.getKeyID(), key.toJSONString());
    }

    ECKey open(String keyId, String sealedKey) {
        try {
            return ECKey.parse(secret.open(PURPOSE, keyId, sealedKey));
        } catch (JOSEException | ParseException e) {
            throw new IllegalStateException("Token key " + keyId + " is damaged. Delete its row to replace it.", e);
        }
    }
}
