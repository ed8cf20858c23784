package io.keystead.auth.requests;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import io.keystead.evm.Bytes;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERSequence;

/** The native fast path. Its constructor fails on a platform that the library was not built for. */
final class CorrettoP256 implements P256 {
    /** What precedes the point in the SubjectPublicKeyInfo of every P-256 key (RFC 5480). */
    private static final byte[] KEY_PREFIX =
            HexFormat.of().parseHex("3059301306072a8648ce3d020106082a8648ce3d030107034200");

    private final AmazonCorrettoCryptoProvider provider = AmazonCorrettoCryptoProvider.INSTANCE;

    CorrettoP256() {
        provider.assertHealthy();
    }

    @Override
    public Optional<Verifier> key(byte[] point) {
        try {
            PublicKey key = KeyFactory.getInstance("EC", provider)
                    .generatePublic(new X509EncodedKeySpec(
                            Bytes.concat(KEY_PREFIX, point).toArray()));
            return Optional.of((message, signature) -> verifies(key, message, signature));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        } catch (InvalidKeySpecException notOnTheCurve) {
            return Optional.empty();
        }
    }

    private boolean verifies(PublicKey key, byte[] message, byte[] signature) {
        try {
            Signature verifier = Signature.getInstance("SHA256withECDSA", provider);
            verifier.initVerify(key);
            verifier.update(message);
            return verifier.verify(new DERSequence(new ASN1Encodable[] {
                        new ASN1Integer(new BigInteger(1, signature, 0, 32)),
                        new ASN1Integer(new BigInteger(1, signature, 32, 32))
                    })
                    .getEncoded());
        } catch (NoSuchAlgorithmException | IOException e) {
            throw new IllegalStateException(e);
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }
}
