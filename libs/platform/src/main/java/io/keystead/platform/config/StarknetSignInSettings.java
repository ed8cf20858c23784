package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a project's users may sign with a Starknet wallet of their own.
 *
 * @param maxAge how long typed data stays good after it is issued
 */
public record StarknetSignInSettings(
        String network,
        String domainName,
        @Default("1") String domainVersion,
        @Default("5m") Duration maxAge,
        @Default("1h") Duration tokenLifetime,
        List<Template> templates) {
    public static final Duration LONGEST = Duration.ofDays(1);

    public StarknetSignInSettings {
        network = network.toLowerCase(Locale.ROOT);
        require(
                Stream.of(maxAge, tokenLifetime)
                        .allMatch(time -> time.toSeconds() >= 1 && time.compareTo(LONGEST) <= 0),
                "maxAge and tokenLifetime must be from 1s to 1d");
        requireDistinct(templates, template -> template.name().toLowerCase(Locale.ROOT), "template name");
    }

    /**
     * A primary type, to which the server adds a timestamp and a nonce.
     *
     * @param login whether a signature of it yields a token
     * @param knownUsersOnly whether the account must have logged in before
     * @param structs the types that its fields refer to
     */
    public record Template(
            String name,
            @Default("false") boolean login,
            @Default("false") boolean knownUsersOnly,
            @Default("[]") List<Field> fields,
            @Default("[]") List<Struct> structs) {

        public Template {
            requireDistinct(structs, Struct::name, "struct name");
            require(
                    structs.stream().map(Struct::name).noneMatch(name::equals),
                    "a struct cannot have the template's name");
        }
    }

    public record Struct(String name, List<Field> fields) {}

    public record Field(String name, String type) {}
}
