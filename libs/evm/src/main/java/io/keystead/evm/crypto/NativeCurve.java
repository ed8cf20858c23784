package io.keystead.evm.crypto;

import fr.acinq.secp256k1.Secp256k1;
import fr.acinq.secp256k1.Secp256k1Exception;
import java.util.Optional;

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
