package io.keystead.signing.gate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.keystead.evm.Bytes;
import java.util.regex.Pattern;

/**
 * Safe, 0x and others accept a personal message of 32 bytes as a signature of that hash. A thief can vary an order's salt
 * until its hash is valid text, so such a message can move funds.
 */
final class HashLikeMessages {
    static final Verdict VERDICT = new Verdict(
            false,
            false,
            "The message is exactly 32 bytes long, so a contract could take it for the hash of an order or a transaction."
                    + " Whoever has the signature could then move the wallet's funds.",
            "Sign a message that may be a disguised hash",
            null);

    private static final int HASH_BYTES = 32;

    /** Nonces often look like this. Only one hash in 2^111 does, which is too few to search for. */
    private static final Pattern HEX_AND_DASHES = Pattern.compile("[0-9a-fA-F-]*");

    private HashLikeMessages() {}

    static boolean couldBeHash(Bytes message) {
        return message.length() == HASH_BYTES
                && !HEX_AND_DASHES
                        .matcher(new String(message.toArray(), ISO_8859_1))
                        .matches();
    }
}
