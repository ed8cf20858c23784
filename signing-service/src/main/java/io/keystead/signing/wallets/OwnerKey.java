package io.keystead.signing.wallets;

import io.keystead.platform.errors.ApiException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;

/**
 * A P-256 public key that signs requests.
 *
 * @param text base64 of its DER, with the point uncompressed. Equal keys have equal text, however they were written
 */
public record OwnerKey(String text) {
    private static final int MAX_LENGTH = 500;
    private static final ECDomainParameters CURVE = new ECDomainParameters(CustomNamedCurves.getByName("secp256r1"));
    private static final AlgorithmIdentifier ALGORITHM =
            new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, SECObjectIdentifiers.secp256r1);

    /** Reads a SubjectPublicKeyInfo in base64, base64url or PEM, whose point may be compressed. */
    public static OwnerKey parse(String field, String written) {
        if (written.length() > MAX_LENGTH) {
            throw notAKey(field);
        }
        try {
            ECPublicKeyParameters key = decode(written.replaceAll("-----(BEGIN|END) PUBLIC KEY-----|\\s", "")
                    .replace('-', '+')
                    .replace('_', '/'));
            return of(key.getQ());
        } catch (IOException | RuntimeException malformed) {
            // Bouncy Castle reports malformed DER with unchecked exceptions of several types.
            throw notAKey(field);
        }
    }

    /** Whether the DER signature is this key's, of a SHA-256 digest. */
    public boolean signed(byte[] digest, byte[] signature) {
        BigInteger[] numbers;
        try {
            numbers = StandardDSAEncoding.INSTANCE.decode(CURVE.getN(), signature);
        } catch (IOException | RuntimeException malformed) {
            return false;
        }
        var verifier = new ECDSASigner();
        verifier.init(false, decode(text));
        return verifier.verifySignature(digest, numbers[0], numbers[1]);
    }

    /** The two keys that could have made the signature (SEC 1, section 4.1.6). Only {@link #signed} proves that one did. */
    public static List<OwnerKey> possibleSigners(byte[] digest, byte[] signature) {
        try {
            BigInteger order = CURVE.getN();
            BigInteger[] numbers = StandardDSAEncoding.INSTANCE.decode(order, signature);
            BigInteger inverse = numbers[0].modInverse(order);
            BigInteger ofGenerator =
                    new BigInteger(1, digest).negate().multiply(inverse).mod(order);
            byte[] compressed = BigIntegers.asUnsignedByteArray(33, numbers[0]);
            compressed[0] = 2;
            ECPoint nonce = CURVE.getCurve().decodePoint(compressed);
            BigInteger ofNonce = numbers[1].multiply(inverse).mod(order);
            return List.of(
                    of(ECAlgorithms.sumOfTwoMultiplies(CURVE.getG(), ofGenerator, nonce, ofNonce)),
                    of(ECAlgorithms.sumOfTwoMultiplies(CURVE.getG(), ofGenerator, nonce.negate(), ofNonce)));
        } catch (IOException | RuntimeException malformed) {
            return List.of();
        }
    }

    private static OwnerKey of(ECPoint point) throws IOException {
        byte[] der = new SubjectPublicKeyInfo(ALGORITHM, point.getEncoded(false)).getEncoded();
        return new OwnerKey(Base64.getEncoder().encodeToString(der));
    }

    private static ECPublicKeyParameters decode(String base64) {
        SubjectPublicKeyInfo info =
                SubjectPublicKeyInfo.getInstance(Base64.getDecoder().decode(base64));
        if (!info.getAlgorithm().equals(ALGORITHM)) {
            throw new IllegalArgumentException("Not a key on P-256");
        }
        return new ECPublicKeyParameters(
                CURVE.getCurve().decodePoint(info.getPublicKeyData().getOctets()), CURVE);
    }

    private static ApiException notAKey(String field) {
        return ApiException.invalid(field, "is not a P-256 public key, as base64 of its DER or as PEM");
    }
}
