package io.keystead.platform.config;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.starknet.Felt;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one YAML value as the type that its setting declares, so that {@code off} and {@code 0x12} stay text. */
final class YamlScalars {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9})\\s*(ms|s|m|h|d)");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,40}(\\.\\d{1,40})?(e[+-]?\\d{1,2})?");

    /** Templating tools write whole numbers as 1200.0 or 1.2e+06. 1.000 is refused, as many people mean a thousand by it. */
    private static final Pattern WHOLE_AS_FLOAT = Pattern.compile("\\d{1,19}(\\.0|(\\.\\d{1,19})?e\\+?\\d{1,2})");

    private YamlScalars() {}

    static Object parse(String text, Class<?> type) {
        String word = text.toLowerCase(Locale.ROOT);
        if (type.isEnum()) {
            return constant(word, type);
        }
        return switch (type.getSimpleName()) {
            case "String" -> text;
            case "Secret" -> new Secret(text);
            case "SecretHash" -> SecretHash.parse(text);
            case "Path" -> Path.of(text);
            case "URI" -> url(text);
            case "Address" -> Address.parse(text);
            case "Felt" -> Felt.parse(text);
            case "Duration" -> duration(word);
            case "BigDecimal" -> decimal(word);
            case "boolean", "Boolean" -> flag(word);
            case "int", "Integer" -> whole(word, Integer.SIZE).intValueExact();
            case "long", "Long" -> whole(word, Long.SIZE).longValueExact();
            default -> throw new IllegalStateException("No setting can be a " + type);
        };
    }

    private static Object constant(String word, Class<?> type) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(each -> ((Enum<?>) each).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        InvalidConfigException.require(names.contains(word), "must be one of " + String.join(", ", names));
        return type.getEnumConstants()[names.indexOf(word)];
    }

    private static boolean flag(String word) {
        return switch (word) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new InvalidConfigException("must be true or false");
        };
    }

    private static BigInteger whole(String word, int bits) {
        String digits = word.replace("_", "");
        if (WHOLE_AS_FLOAT.matcher(digits).matches()) {
            digits = new BigDecimal(digits).stripTrailingZeros().toPlainString();
        }
        InvalidConfigException.require(
                digits.matches("\\d{1,19}|0x\\p{XDigit}{1,16}"), "must be a whole number, zero or more");
        BigInteger value = Amounts.parse(digits);
        InvalidConfigException.require(value.bitLength() < bits, "is too large");
        return value;
    }

    private static BigDecimal decimal(String word) {
        String digits = word.replace("_", "");
        InvalidConfigException.require(DECIMAL.matcher(digits).matches(), "must be a number such as 12 or 0.05");
        return new BigDecimal(new BigDecimal(digits).toPlainString());
    }

    private static Duration duration(String word) {
        Matcher parts = DURATION.matcher(word);
        InvalidConfigException.require(parts.matches(), "must be a time such as 500ms, 15s, 10m, 36h or 7d");
        long amount = Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "ms" -> Duration.ofMillis(amount);
            case "s" -> Duration.ofSeconds(amount);
            case "m" -> Duration.ofMinutes(amount);
            case "h" -> Duration.ofHours(amount);
            default -> Duration.ofDays(amount);
        };
    }

    private static URI url(String text) {
        try {
            URI url = new URI(text);
            if (url.getHost() != null
                    && ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()))) {
                return url;
            }
        } catch (URISyntaxException e) {
            // Its message quotes the URL, which may hold an API key.
        }
        throw new InvalidConfigException("must be an http or https URL");
    }
}
