package io.keystead.auth.requests;

import io.keystead.evm.Address;
import io.keystead.evm.Text;
import io.keystead.platform.json.Inputs;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives each key one spelling, the one its client uses: a P-256 point in lower case, or a checksummed address. */
public final class CredentialIds {
    private static final String POINT_PREFIX = "0x04";
    private static final int POINT_LENGTH = POINT_PREFIX.length() + 128;
    private static final Pattern ADDRESS = Pattern.compile("0x[0-9a-f]{40}");

    private CredentialIds() {}

    /** Empty when the text is neither. */
    public static Optional<String> canonical(String written) {
        String id = Inputs.keyword(written);
        if (id.length() == POINT_LENGTH && id.startsWith(POINT_PREFIX) && Text.isHex(id.substring(2))) {
            return Optional.of(id);
        }
        return ADDRESS.matcher(id).matches()
                ? Optional.of(Address.parseAnyCase(id).toString())
                : Optional.empty();
    }
}
