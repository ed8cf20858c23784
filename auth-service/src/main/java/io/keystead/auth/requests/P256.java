package io.keystead.auth.requests;

import java.util.Optional;
import org.jboss.logging.Logger;

/** ECDSA over P-256 with SHA-256. */
interface P256 {
    int KEY_LENGTH = 65;
    int SIGNATURE_LENGTH = 64;

    /** A parsed public key, which any number of threads may use. */
    interface Verifier {
        /** The signature is r and s. Either form of s passes, as WebCrypto makes both. */
        boolean verifies(byte[] message, byte[] signature);
    }

    /** Reads 0x04, x and y. Empty for a point that is not on the curve. */
    Optional<Verifier> key(byte[] point);

    static P256 fastest() {
        try {
            return new CorrettoP256();
        } catch (LinkageError | RuntimeException e) {
            Logger.getLogger(P256.class).infof("Corretto did not load, so Bouncy Castle verifies P-256: %s", e);
            return new PortableP256();
        }
    }
}
