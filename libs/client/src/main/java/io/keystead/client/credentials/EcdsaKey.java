package io.keystead.client.credentials;

import java.math.BigInteger;
import java.security.SecureRandom;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;

/** A private key that makes deterministic (RFC 6979), low-s signatures. */
final class EcdsaKey {
    static final ECDomainParameters P256 = curve("secp256r1");
    static final ECDomainParameters SECP256K1 = curve("secp256k1");

    private static final SecureRandom RANDOM = new SecureRandom();

    record Signature(BigInteger r, BigInteger s) {
        String hex() {
            return "%064x%064x".formatted(r, s);
        }
    }

    private final ECDomainParameters curve;
    private final ECPrivateKeyParameters secret;
    private final ECPoint point;

    EcdsaKey(ECDomainParameters curve, BigInteger secret) {
        this.curve = curve;
        this.secret = new ECPrivateKeyParameters(secret, curve);
        point = new FixedPointCombMultiplier().multiply(curve.getG(), secret).normalize();
    }

    static EcdsaKey random(ECDomainParameters curve) {
        return new EcdsaKey(
                curve,
                BigIntegers.createRandomInRange(BigInteger.ONE, curve.getN().subtract(BigInteger.ONE), RANDOM));
    }

    /** 0x04, x and y. */
    byte[] publicKey() {
        return point.getEncoded(false);
    }

    Signature sign(byte[] digest) {
        var signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
        signer.init(true, secret);
        BigInteger[] pair = signer.generateSignature(digest);
        return new Signature(pair[0], pair[1].min(curve.getN().subtract(pair[1])));
    }

    /** Whether the signature's point R = (digest·G + r·Q) / s has an odd y, which recovery needs to know. */
    boolean hasOddY(byte[] digest, Signature signature) {
        BigInteger order = curve.getN();
        BigInteger inverse = signature.s().modInverse(order);
        return ECAlgorithms.sumOfTwoMultiplies(
                        curve.getG(),
                        new BigInteger(1, digest).multiply(inverse).mod(order),
                        point,
                        signature.r().multiply(inverse).mod(order))
                .normalize()
                .getAffineYCoord()
                .testBitZero();
    }

    private static ECDomainParameters curve(String name) {
        X9ECParameters parameters = CustomNamedCurves.getByName(name);
        return new ECDomainParameters(parameters);
    }
}
