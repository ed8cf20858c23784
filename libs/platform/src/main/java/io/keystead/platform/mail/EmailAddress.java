package io.keystead.platform.mail;

import java.net.IDN;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** An address in the one spelling that identifies it: ASCII, lower case, and safe in an SMTP command or a header. */
public final class EmailAddress {
    private static final int MAX_LENGTH = 254;
    private static final int MAX_LOCAL_LENGTH = 64;
    private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$");
    private static final Pattern LOCAL = Pattern.compile("[\\w!#$%&'*+/=?^`{|}~-]+(\\.[\\w!#$%&'*+/=?^`{|}~-]+)*");
    private static final Pattern DOMAIN = Pattern.compile("([a-z0-9-]+\\.)+[a-z][a-z0-9-]*");

    /** The JDK follows IDNA2003, which turns a name with one of these into a different, separately owned domain. */
    private static final Pattern DEVIATION = Pattern.compile("[\\x{DF}\\x{1E9E}\\x{3C2}\\x{200C}\\x{200D}]");

    private final String text;

    private EmailAddress(String text) {
        this.text = text;
    }

    public static Optional<EmailAddress> parse(String written) {
        if (written.length() > 2 * MAX_LENGTH) {
            return Optional.empty();
        }
        String address = PADDING.matcher(written).replaceAll("");
        int at = address.indexOf('@');
        if (at < 0
                || at > MAX_LOCAL_LENGTH
                || !LOCAL.matcher(address.substring(0, at)).matches()) {
            return Optional.empty();
        }
        return asciiDomain(address.substring(at + 1))
                .map(domain -> address.substring(0, at).toLowerCase(Locale.ROOT) + "@" + domain)
                .filter(whole -> whole.length() <= MAX_LENGTH)
                .map(EmailAddress::new);
    }

    private static Optional<String> asciiDomain(String domain) {
        try {
            return Optional.of(IDN.toASCII(domain, IDN.USE_STD3_ASCII_RULES).toLowerCase(Locale.ROOT))
                    .filter(ascii -> DOMAIN.matcher(ascii).matches()
                            && !DEVIATION.matcher(domain).find());
        } catch (IllegalArgumentException notADomain) {
            return Optional.empty();
        }
    }

    public String text() {
        return text;
    }
}
