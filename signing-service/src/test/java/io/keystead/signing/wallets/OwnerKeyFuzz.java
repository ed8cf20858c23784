package io.keystead.signing.wallets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.errors.ApiException;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECFieldFp;
import java.security.spec.EllipticCurve;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class OwnerKeyFuzz {
    private static final byte[] MESSAGE = "a request".getBytes(UTF_8);

    @Test
    void theJdkAgreesWithEveryKeyAndSignatureThatIsAccepted() throws IOException, GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        KeyPair pair = generator.generateKeyPair();
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(pair.getPrivate());
        signer.update(MESSAGE);
        Jazzer.fuzzBytes(getClass(), Stream.of(pair.getPublic().getEncoded(), signer.sign()));
    }

    /** The input is tried as the DER of a key, and as that of a signature. */
    public static void fuzzerTestOneInput(byte[] input) throws GeneralSecurityException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(MESSAGE);
        for (OwnerKey key : OwnerKey.possibleSigners(digest, input)) {
            Signature verifier = Signature.getInstance("SHA256withECDSA");
            verifier.initVerify(asJdkKey(key));
            verifier.update(MESSAGE);
            assertThat(key.signed(digest, input)).isEqualTo(verifier.verify(input));
        }
        OwnerKey key;
        try {
            key = OwnerKey.parse("key", Base64.getUrlEncoder().encodeToString(input));
        } catch (ApiException refusal) {
            assertThat(refusal.body().details()).containsEntry("field", "key");
            return;
        }
        assertThat(OwnerKey.parse("key", key.text())).isEqualTo(key);
        ECPublicKey read = asJdkKey(key);
        EllipticCurve curve = read.getParams().getCurve();
        BigInteger x = read.getW().getAffineX();
        BigInteger offCurve = x.pow(3)
                .add(curve.getA().multiply(x))
                .add(curve.getB())
                .subtract(read.getW().getAffineY().pow(2));
        assertThat(offCurve.mod(((ECFieldFp) curve.getField()).getP())).isZero();
    }

    private static ECPublicKey asJdkKey(OwnerKey key) throws GeneralSecurityException {
        return (ECPublicKey) KeyFactory.getInstance("EC")
                .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(key.text())));
    }
}
