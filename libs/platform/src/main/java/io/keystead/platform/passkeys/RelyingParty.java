package io.keystead.platform.passkeys;

import io.keystead.platform.config.Project;
import java.net.URI;
import java.util.Locale;

/**
 * The one site on which passkeys work, which is the wallet page's. An app's own origin is never accepted, so no app can
 * choose what a user sees while they approve.
 *
 * @param id the domain that passkeys belong to
 */
public record RelyingParty(String id, String origin) {
    /** Browsers refuse an IP address as a relying party, so {@code 127.0.0.1} has its passkeys at {@code localhost}. */
    public static RelyingParty at(URI publicUrl) {
        // URI gives no host for a name with an underscore.
        String authority = publicUrl
                .getRawAuthority()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^127\\.0\\.0\\.1(?=:|$)", "localhost");
        return new RelyingParty(
                authority.replaceFirst(":\\d+$", ""), Project.origin(publicUrl.getScheme() + "://" + authority));
    }
}
