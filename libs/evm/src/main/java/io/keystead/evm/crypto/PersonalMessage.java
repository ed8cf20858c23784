package io.keystead.evm.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.keystead.evm.Bytes;
import io.keystead.evm.Text;

/** The digest of EIP-191 version 0x45, as in {@code personal_sign}. */
public final class PersonalMessage {
    private PersonalMessage() {}

    /** The text is hashed as UTF-8, even when it looks like hex. */
    public static byte[] digest(String text) {
        return digestOfBytes(Bytes.of(Text.utf8(text)));
    }

    public static byte[] digestOfBytes(Bytes bytes) {
        byte[] message = bytes.toArray();
        byte[] prefix = ("Ethereum Signed Message:\n" + message.length).getBytes(US_ASCII);
        return Bytes.concat(new byte[] {0x19}, prefix, message).keccak().toArray();
    }
}
