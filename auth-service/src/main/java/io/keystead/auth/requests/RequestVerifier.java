package io.keystead.auth.requests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import java.util.Arrays;

/** Checks a request's signature. It keeps parsed public keys, which say nothing of who is signed in. */
final class RequestVerifier {
    private static final int MAX_KEYS = 4096;

    private final P256 p256;
    private final Cache<String, P256.Verifier> keys =
            Caffeine.newBuilder().maximumSize(MAX_KEYS).build();

    RequestVerifier(P256 p256) {
        this.p256 = p256;
    }

    /** Whether the credential's key signed this very request. */
    boolean verifies(SignatureHeader header, String path, byte[] body) {
        byte[] head = ("POST " + path + "\nnonce: " + header.nonceDigits() + "\nscope: " + header.scope() + "\n\n")
                .getBytes(UTF_8);
        byte[] text = Arrays.copyOf(head, head.length + body.length);
        System.arraycopy(body, 0, text, head.length, body.length);
        return switch (header.algorithm()) {
            case P256_SHA256 -> verifiesP256(header, text);
            case SECP256K1_EIP191 -> recoversToCredential(header, text);
        };
    }

    private boolean verifiesP256(SignatureHeader header, byte[] text) {
        P256.Verifier key = keys.get(
                header.credentialId(), id -> p256.key(Bytes.parse(id).toArray()).orElse(null));
        return key != null && key.verifies(text, header.signature().toArray());
    }

    /** What the key signs is the hash written out in hex, not its 32 bytes. */
    private static boolean recoversToCredential(SignatureHeader header, byte[] text) {
        try {
            return Secp256k1.recover(
                            PersonalMessage.digest(Bytes.of(text).keccak().toString()),
                            Signature.parse(header.signature()))
                    .filter(Address.parseAnyCase(header.credentialId())::equals)
                    .isPresent();
        } catch (InvalidValueException badRecoveryByte) {
            return false;
        }
    }
}
