package io.keystead.client.credentials;

/** The key that signs a device's requests. It is never a wallet's key. Implementations must be thread-safe. */
public interface CredentialSigner {
    /** {@code ecdsa-p256-sha256} or {@code ecdsa-p256k-eip191}. */
    String signingAlgorithm();

    String credentialId();

    /** A number that this credential has not used, and that is larger than those it has. */
    long nextNonce();

    /** The signature of a request's signed text, as 0x and hex. */
    String sign(byte[] preimage);

    /** Called at sign-out and before each sign-in. A signer may take a new key here. */
    default void clear() {}
}
