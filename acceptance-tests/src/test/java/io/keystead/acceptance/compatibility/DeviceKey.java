package io.keystead.acceptance.compatibility;

import io.keystead.client.credentials.CredentialSigner;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicLong;

/** A P-256 credential whose private key can be stored. All such keys take their nonces from one counter. */
record DeviceKey(String credentialId, String privateKey) implements CredentialSigner {
    private static final AtomicLong NONCES = new AtomicLong();

    static DeviceKey random() {
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            KeyPair pair = generator.generateKeyPair();
            ECPoint point = ((ECPublicKey) pair.getPublic()).getW();
            return new DeviceKey(
                    "0x04%064x%064x".formatted(point.getAffineX(), point.getAffineY()),
                    Base64.getEncoder().encodeToString(pair.getPrivate().getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static long lastNonce() {
        return NONCES.get();
    }

    static void continueAfter(long nonce) {
        NONCES.accumulateAndGet(nonce, Math::max);
    }

    @Override
    public String signingAlgorithm() {
        return "ecdsa-p256-sha256";
    }

    @Override
    public long nextNonce() {
        return NONCES.incrementAndGet();
    }

    @Override
    public String sign(byte[] preimage) {
        try {
            var signer = Signature.getInstance("SHA256withECDSAinP1363Format");
            signer.initSign(KeyFactory.getInstance("EC")
                    .generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(privateKey))));
            signer.update(preimage);
            return "0x" + HexFormat.of().formatHex(signer.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
