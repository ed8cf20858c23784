package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;

/** A passkey in the settings is its attested credential data (WebAuthn, section 6.5.1), in base64url. */
public final class StaffPasskeys {
    private static final String PROBLEM = "passkeys takes the text that the console shows after Set up a passkey";
    private static final int LENGTH_AT = 16;
    private static final int ID_AT = 18;

    private StaffPasskeys() {}

    /** The id by which a browser names the passkey, in base64url. */
    public static String credentialId(String passkey) {
        byte[] data = Base64.getUrlDecoder().decode(passkey);
        int end = ID_AT + Short.toUnsignedInt(ByteBuffer.wrap(data).getShort(LENGTH_AT));
        require(end > ID_AT && end < data.length, PROBLEM);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(Arrays.copyOfRange(data, ID_AT, end));
    }

    /** Drops the padding and the line breaks that a mail or an editor may have added. */
    static String checked(String written) {
        String passkey = written.replaceAll("[\\s=]", "");
        require(passkey.matches("[\\w-]{40,4096}") && passkey.length() % 4 != 1, PROBLEM);
        credentialId(passkey);
        return passkey;
    }
}
