package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import java.util.Base64;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a project's logo and colour, and gives each in one spelling. */
final class Branding {
    private static final int MAX_LOGO_BYTES = 32 * 1024;
    private static final Pattern LOGO = Pattern.compile("(?i)(data:image/(?:png|jpeg|webp|svg\\+xml);base64,)(.+)");

    private Branding() {}

    /** Only a data: URI is taken, since a link would tell another server who opens a wallet, and when. */
    static String logo(String written) {
        Matcher parts = LOGO.matcher(written.replaceAll("\\s", ""));
        require(
                parts.matches(),
                "logo must be a PNG, JPEG, WebP or SVG image as a data: URI, such as data:image/png;base64,...");
        byte[] content = decode(parts.group(2));
        require(content.length <= MAX_LOGO_BYTES, "logo is larger than " + MAX_LOGO_BYTES / 1024 + " KiB");
        return parts.group(1).toLowerCase(Locale.ROOT) + Base64.getEncoder().encodeToString(content);
    }

    /** Gives {@code #rrggbb}. The # may be left out, as YAML reads it as the start of a comment unless it is quoted. */
    static String color(String written) {
        String digits = written.toLowerCase(Locale.ROOT).replaceFirst("^#", "");
        require(digits.matches("(\\p{XDigit}{3}){1,2}"), "color must be 3 or 6 hex digits, such as \"#0b6b57\"");
        return "#" + (digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits);
    }

    private static byte[] decode(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new InvalidConfigException("logo is not valid base64");
        }
    }
}
