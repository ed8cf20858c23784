package io.keystead.auth.http;

import io.keystead.platform.config.Settings;

/** Where the outside world reaches this service. */
public final class PublicUrl {
    private PublicUrl() {}

    /** With no trailing slash. */
    public static String of(Settings settings) {
        return settings.publicUrl().toString().replaceFirst("/+$", "");
    }
}
