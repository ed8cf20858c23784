package io.keystead.evm.crypto;

import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;

/** Bouncy Castle, for platforms that have no build of the native library. */
final class PortableCurve implements Curve {
    private static final X9ECParameters CURVE = CustomNamedCurves.getByName("secp256k1");
    private static final ECDomainParameters DOMAIN = new ECDomainParameters(CURVE);

    static boolean contains(BigInteger x, BigInteger y) {
        ECCurve curve = CURVE.getCurve();
        return curve.isValidFieldElement(x)
                && curve.isValidFieldElement(y)
                && curve.createPoint(x, y).isValid();
    }

    @Override
    public byte[] publicKey(byte[] privateKey) {
        return new FixedPointCombMultiplier()
                .multiply(CURVE.getG(), new BigInteger(1, privateKey))
                .getEncoded(false);
    }

    @Override
    public byte[] sign(byte[] digest, byte[] privateKey) {
        ECDSASigner signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
        signer.init(true, new ECPrivateKeyParameters(new BigInteger(1, privateKey), DOMAIN));
        BigInteger[] rs = signer.generateSignature(digest);
        BigInteger lowS = rs[1].min(CURVE.getN().subtract(rs[1]));
        return Bytes.concat(Words.of(rs[0]), Words.of(lowS)).toArray();
    }

    /** SEC 1, section 4.1.6: the key is (sR - eG) / r. */
    @Override
    public Optional<byte[]> recover(byte[] digest, Signature signature) {
        ECPoint noncePoint;
        try {
            byte[] prefix = {(byte) (2 + signature.yParity())};
            noncePoint = CURVE.getCurve()
                    .decodePoint(Bytes.concat(prefix, Words.of(signature.r())).toArray());
        } catch (IllegalArgumentException noSuchPoint) {
            return Optional.empty();
        }
        BigInteger order = CURVE.getN();
        BigInteger inverse = signature.r().modInverse(order);
        ECPoint key = ECAlgorithms.sumOfTwoMultiplies(
                CURVE.getG(),
                new BigInteger(1, digest).negate().multiply(inverse).mod(order),
                noncePoint,
                signature.s().multiply(inverse).mod(order));
        return key.isInfinity() ? Optional.empty() : Optional.of(key.getEncoded(false));
    }
}
