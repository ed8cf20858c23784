package io.keystead.auth.tokens;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.DirectDecrypter;
import com.nimbusds.jose.crypto.DirectEncrypter;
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

    String seal(ECKey key) throws JOSEException {
        var sealed = new JWEObject(
                new JWEHeader(JWEAlgorithm.DIR, EncryptionMethod.A256GCM), new Payload(key.toJSONString()));
        sealed.encrypt(new DirectEncrypter(secret.derive(PURPOSE, key.getKeyID())));
        return sealed.serialize();
    }

    ECKey open(String keyId, String sealedKey) {
        try {
            JWEObject sealed = JWEObject.parse(sealedKey);
            sealed.decrypt(new DirectDecrypter(secret.derive(PURPOSE, keyId)));
            return ECKey.parse(sealed.getPayload().toString());
        } catch (JOSEException | ParseException e) {
            throw new IllegalStateException("Token key " + keyId + " is damaged. Delete its row to replace it.", e);
        }
    }
}
