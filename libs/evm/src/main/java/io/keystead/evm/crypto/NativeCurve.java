package io.keystead.evm.crypto;

import static io.keystead.evm.crypto.Secp256k1.ORDER;

import fr.acinq.secp256k1.Secp256k1;
import fr.acinq.secp256k1.Secp256k1Exception;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Bitcoin Core's libsecp256k1, which is fast and signs in constant time. */
final class NativeCurve implements Curve {
    private final Secp256k1 library = Secp256k1.get();

    @Override
    public byte[] publicKey(byte[] privateKey) {
        return library.pubkeyCreate(privateKey);
    }

    @Override
    public byte[] sign(byte[] digest, byte[] privateKey) {
        return library.sign(digest, privateKey);
    }

    /**
     * As (a + (b + 1)d)G - Q, since G has a table of multiples and Q has none. Subtracting Q ties the result to it. All
     * that touches d runs in the library, in constant time, and its results are as secret as d.
     */
    @Override
    public Optional<byte[]> sum(BigInteger a, BigInteger b, byte[] q, byte[] privateKey) {
        // The library may overwrite the key that it is given.
        byte[] copy = privateKey.clone();
        byte[] product = copy;
        byte[] scalar = copy;
        try {
            product =
                    library.privKeyTweakMul(copy, Words.of(b.add(BigInteger.ONE).mod(ORDER)));
            scalar = library.privKeyTweakAdd(product, Words.of(a));
            return Optional.of(
                    library.pubKeyCombine(new byte[][] {library.pubkeyCreate(scalar), library.pubKeyNegate(q)}));
        } catch (Secp256k1Exception zeroOrInfinity) {
            return Optional.empty();
        } finally {
            Stream.of(copy, product, scalar).forEach(secret -> Arrays.fill(secret, (byte) 0));
        }
    }

    @Override
    public Optional<byte[]> recover(byte[] digest, Signature signature) {
        try {
            return Optional.of(
                    library.ecdsaRecover(signature.toBytes().slice(0, 64).toArray(), digest, signature.yParity()));
        } catch (Secp256k1Exception noSuchPoint) {
            return Optional.empty();
        }
    }
}
