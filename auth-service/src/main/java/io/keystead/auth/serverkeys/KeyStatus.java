package io.keystead.auth.serverkeys;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Only an active key is accepted. */
public enum KeyStatus {
    ACTIVE,
    EXPIRED,
    REVOKED;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
