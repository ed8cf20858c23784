package io.keystead.platform.doctor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Removes the environment's secrets from text that a library or a server wrote. */
record Redactor(List<String> secrets) {
    private static final Pattern SECRET_NAME =
            Pattern.compile("(?i).*(SECRET|PASSWORD|TOKEN|JAAS_CONFIG|_KEY|_KEY_ID)");
    /** A quoted password in a JAAS entry, and a password in a URL's login or query. */
    private static final Pattern EMBEDDED =
            Pattern.compile("(?i)password\\s*=\\s*(?:\"([^\"]+)\"|'([^']+)'|([^\\s&;]+))|://[^/:@]*:([^/@]+)@");

    /** Anything shorter would match ordinary words. */
    private static final int SHORTEST = 4;

    static Redactor of(Map<String, String> environment) {
        return new Redactor(environment.entrySet().stream()
                .flatMap(variable -> Stream.concat(
                        SECRET_NAME.matcher(variable.getKey()).matches()
                                ? Stream.of(variable.getValue().strip())
                                : Stream.empty(),
                        EMBEDDED.matcher(variable.getValue())
                                .results()
                                .flatMap(match ->
                                        Stream.of(1, 2, 3, 4).flatMap(group -> Stream.ofNullable(match.group(group))))))
                .filter(secret -> secret.length() >= SHORTEST)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList());
    }

    String redact(String text) {
        String redacted = text;
        for (String secret : secrets) {
            redacted = redacted.replace(secret, "***");
        }
        return redacted;
    }

    @Override
    public String toString() {
        return "Redactor";
    }
}
