package io.keystead.platform.config;

import io.keystead.platform.json.Inputs;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.ConfigProvider;

/** The settings that come from the process's environment, and the rules for secrets in production. */
public final class Environment {
    private static final int MIN_SECRET_LENGTH = 32;
    private static final int MIN_DISTINCT_CHARACTERS = 8;

    private Environment() {}

    public static boolean isLocal() {
        String name = ConfigProvider.getConfig()
                .getOptionalValue("keystead.environment", String.class)
                .map(Inputs::keyword)
                .orElse("production");
        InvalidConfigException.require(
                Set.of("local", "production").contains(name), "KEYSTEAD_ENVIRONMENT must be production or local");
        return name.equals("local");
    }

    public static String required(String property) {
        return ConfigProvider.getConfig()
                .getOptionalValue(property, String.class)
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> new InvalidConfigException(variable(property) + " is not set"));
    }

    /** Call it while the service starts: a missing secret, or in production a weak one, must stop it there. */
    public static Secret secret(String property) {
        Secret secret = new Secret(required(property));
        if (!isLocal()) {
            requireStrong(variable(property), secret);
        }
        return secret;
    }

    /** For a feature that is off without its secret. */
    public static Optional<Secret> optionalSecret(String property) {
        return ConfigProvider.getConfig()
                .getOptionalValue(property, String.class)
                .filter(value -> !value.isBlank())
                .map(present -> secret(property));
    }

    /** Whether the secret is strong enough for production. */
    public static boolean isStrong(Secret secret) {
        String value = secret.reveal();
        return !value.toLowerCase(Locale.ROOT).startsWith("dev-")
                && value.length() >= MIN_SECRET_LENGTH
                && value.chars().distinct().count() >= MIN_DISTINCT_CHARACTERS;
    }

    static void requireStrong(String name, Secret secret) {
        if (!isStrong(secret)) {
            throw new InvalidConfigException(name + " is a development secret. Production needs " + MIN_SECRET_LENGTH
                    + " or more random characters, such as the output of: openssl rand -base64 32");
        }
    }

    /** The environment variable that sets a property. */
    public static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
