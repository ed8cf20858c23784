package io.keystead.auth.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.config.Secret;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The project and the server key in an {@code Authorization} header (RFC 7617). */
record BasicCredentials(String projectId, Secret key) {
    private static final Pattern HEADER = Pattern.compile("(?i)\\s*+basic\\s++([a-z0-9+/]{1,400}+)={0,2}\\s*+");

    /** Empty if the header has any other form. Spaces around either part, such as the newline of {@code echo}, are dropped. */
    static Optional<BasicCredentials> parse(String header) {
        Matcher basic = HEADER.matcher(header);
        if (!basic.matches() || basic.group(1).length() % 4 == 1) {
            return Optional.empty();
        }
        String[] parts = new String(Base64.getDecoder().decode(basic.group(1)), UTF_8).split(":", 2);
        return parts.length == 2
                ? Optional.of(new BasicCredentials(parts[0].strip(), new Secret(parts[1])))
                : Optional.empty();
    }
}
