package io.keystead.client.server;

import io.keystead.client.errors.OmsValidationException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;

/** One of the P-256 keys whose signatures a server wallet may require. Implement it to keep the key in a KMS or an HSM. */
@FunctionalInterface
public interface OwnerKey {
    /** Answers the ECDSA signature of the payload's SHA-256 hash, in DER. */
    byte[] sign(byte[] payload);

    static OwnerKey of(PrivateKey key) {
        return payload -> {
            try {
                Signature signer = Signature.getInstance("SHA256withECDSA");
                signer.initSign(key);
                signer.update(payload);
                return signer.sign();
            } catch (GeneralSecurityException e) {
                throw new OmsValidationException("The owner key is not a P-256 private key");
            }
        };
    }

    /** Reads PKCS #8 in base64, with or without PEM's lines or the prefix {@code wallet-auth:}. */
    static OwnerKey parse(String text) {
        try {
            byte[] encoded = Base64.getDecoder().decode(text.replaceAll("wallet-auth:|-----[A-Z ]+-----|\\s", ""));
            return of(KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(encoded)));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new OmsValidationException("The owner key is not an EC private key in PKCS #8 and base64");
        }
    }
}
