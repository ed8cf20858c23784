package io.keystead.auth.requests;

import io.keystead.platform.crypto.Sha256;
import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;

/** Bouncy Castle, which runs on any platform. */
final class PortableP256 implements P256 {
    private static final ECDomainParameters CURVE = new ECDomainParameters(CustomNamedCurves.getByName("secp256r1"));

    @Override
    public Optional<Verifier> key(byte[] point) {
        try {
            var key = new ECPublicKeyParameters(CURVE.getCurve().decodePoint(point), CURVE);
            return Optional.of((message, signature) -> verifies(key, message, signature));
        } catch (IllegalArgumentException notOnTheCurve) {
            return Optional.empty();
        }
    }

    private static boolean verifies(ECPublicKeyParameters key, byte[] message, byte[] signature) {
        var verifier = new ECDSASigner();
        verifier.init(false, key);
        return verifier.verifySignature(
                Sha256.of(message), new BigInteger(1, signature, 0, 32), new BigInteger(1, signature, 32, 32));
    }
}
