package io.keystead.signing.audit;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.vertx.core.MultiMap;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which audit records an operator asks for: from {@code from} on, before {@code to}, and past the cursor. */
record AuditQuery(
        @Nullable UUID walletId,
        @Nullable UUID userId,
        @Nullable String credentialId,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable Position after,
        int limit) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;
    private static final List<String> PARAMETERS =
            List.of("walletId", "userId", "credentialId", "from", "to", "cursor", "limit");
    private static final Pattern CURSOR = Pattern.compile("(\\d{1,17})-(\\d{1,18})");

    record Position(Instant signedAt, long id) {
        String cursor() {
            return ChronoUnit.MICROS.between(Instant.EPOCH, signedAt) + "-" + id;
        }
    }

    /** A misspelt filter is refused, as it would otherwise pass off everyone's records as one wallet's. */
    static AuditQuery parse(MultiMap query) {
        for (String name : query.names()) {
            if (PARAMETERS.stream().noneMatch(name::equalsIgnoreCase)) {
                throw ApiException.invalid(name, "is not one of " + String.join(", ", PARAMETERS));
            }
            if (query.getAll(name).size() > 1) {
                throw ApiException.invalid(name, "is given twice");
            }
        }
        return new AuditQuery(
                read(query, "walletId", "is not a wallet's id", Inputs::id).orElse(null),
                read(query, "userId", "is not a user's id", Inputs::id).orElse(null),
                read(query, "credentialId", "is not the id of a credential or a server key", AuditQuery::credential)
                        .orElse(null),
                readTime(query, "from").orElse(null),
                readTime(query, "to").orElse(null),
                read(query, "cursor", "is not a cursor that this server gave", AuditQuery::position)
                        .orElse(null),
                read(query, "limit", "must be from 1 to " + MAX_LIMIT, AuditQuery::limit)
                        .orElse(DEFAULT_LIMIT));
    }

    private static <T> Optional<T> read(
            MultiMap query, String name, String problem, Function<String, Optional<T>> parser) {
        return Optional.ofNullable(query.get(name))
                .map(text -> parser.apply(text.strip()).orElseThrow(() -> ApiException.invalid(name, problem)));
    }

    private static Optional<Instant> readTime(MultiMap query, String name) {
        return read(query, name, "must be a time such as 2026-01-31T09:00:00Z, or a date", AuditQuery::time);
    }

    private static Optional<Instant> time(String text) {
        // Postgres prints a space for the T, and an offset's plus sign arrives as a space unless it was escaped.
        String written = text.length() == "2026-01-31".length()
                ? text + "T00:00:00Z"
                : text.replaceFirst("^(.{10}) ", "$1T").replace(' ', '+');
        try {
            return written.matches("\\d{4}-.*")
                    ? Optional.of(OffsetDateTime.parse(written).toInstant())
                    : Optional.empty();
        } catch (DateTimeParseException notATime) {
            return Optional.empty();
        }
    }

    private static Optional<String> credential(String text) {
        return Optional.of(Inputs.keyword(text)).filter(id -> id.matches("[!-~]{1,200}"));
    }

    private static Optional<Position> position(String text) {
        return Optional.of(CURSOR.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new Position(
                        Instant.EPOCH.plus(Long.parseLong(parts.group(1)), ChronoUnit.MICROS),
                        Long.parseLong(parts.group(2))));
    }

    private static Optional<Integer> limit(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(limit -> limit >= 1 && limit <= MAX_LIMIT);
    }
}
