package io.keystead.auth.serverkeys;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bodies of the requests that manage server keys, and the checks of their fields. */
public final class KeyRequests {
    private static final int MAX_NAME_LENGTH = 100;
    private static final Duration USUAL_OVERLAP = Duration.ofHours(1);
    private static final Duration MAX_OVERLAP = Duration.ofDays(30);
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private KeyRequests() {}

    /** Without {@code expiresAt}, the key lasts as long as the one that makes it. */
    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Create(
            String name, List<String> scopes, @Nullable Long expiresAt) {
        String checkedName() {
            if (name.isBlank()) {
                throw ApiException.invalid("name", "is empty");
            }
            return Inputs.line("name", name.strip(), MAX_NAME_LENGTH);
        }

        Set<ServerScope> checkedScopes() {
            if (scopes.isEmpty()) {
                throw ApiException.invalid("scopes", "is empty");
            }
            Set<ServerScope> checked = EnumSet.noneOf(ServerScope.class);
            for (int i = 0; i < scopes.size(); i++) {
                checked.add(scope("scopes[" + i + "]", scopes.get(i)));
            }
            return checked;
        }
    }

    /** Without {@code expiresAt}, the new key lasts as long as the old one would have. */
    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Rotate(
            @Nullable Long overlapSeconds, @Nullable Long expiresAt) {
        Duration overlap() {
            if (overlapSeconds == null) {
                return USUAL_OVERLAP;
            }
            if (overlapSeconds < 0 || overlapSeconds > MAX_OVERLAP.toSeconds()) {
                throw ApiException.invalid("overlap_seconds", "must be from 0 to " + MAX_OVERLAP.toSeconds());
            }
            return Duration.ofSeconds(overlapSeconds);
        }
    }

    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Revoke(@Nullable Boolean withDescendants) {}

    static Optional<Instant> expiry(@Nullable Long millis) {
        Optional<Instant> expiry = Optional.ofNullable(millis).map(Instant::ofEpochMilli);
        if (expiry.filter(time -> !time.isAfter(Instant.now()) || time.isAfter(LATEST))
                .isPresent()) {
            throw ApiException.invalid(
                    "expires_at", "must be a future time in Unix milliseconds, before the year 10000");
        }
        return expiry;
    }

    private static ServerScope scope(String field, @Nullable String written) {
        return Stream.of(ServerScope.values())
                .filter(scope -> written != null && scope.wireName().equals(Inputs.keyword(written)))
                .findFirst()
                .orElseThrow(() -> ApiException.invalid(
                        field,
                        "must be one of "
                                + Stream.of(ServerScope.values())
                                        .map(ServerScope::wireName)
                                        .collect(Collectors.joining(", "))));
    }
}
