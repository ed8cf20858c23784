package io.keystead.auth.requests;

import io.keystead.evm.Address;
import java.util.Arrays;
import java.util.Optional;

/** How a credential signs its requests. */
enum Algorithm {
    P256_SHA256("ecdsa-p256-sha256", P256.KEY_LENGTH, P256.SIGNATURE_LENGTH),
    SECP256K1_EIP191("ecdsa-p256k-eip191", Address.LENGTH, 65);

    final String wireName;
    final int credentialLength;
    final int signatureLength;

    Algorithm(String wireName, int credentialLength, int signatureLength) {
        this.wireName = wireName;
        this.credentialLength = credentialLength;
        this.signatureLength = signatureLength;
    }

    static Optional<Algorithm> named(String name) {
        return Arrays.stream(values())
                .filter(each -> each.wireName.equalsIgnoreCase(name))
                .findFirst();
    }
}
