package io.keystead.platform.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** A value that does not print, and is compared in constant time. */
public final class Secret {
    private final String value;

    public Secret(String value) {
        this.value = value.strip();
    }

    public String reveal() {
        return value;
    }

    public boolean matches(@Nullable String offered) {
        return offered != null && MessageDigest.isEqual(offered.getBytes(UTF_8), value.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "[secret]";
    }
}
