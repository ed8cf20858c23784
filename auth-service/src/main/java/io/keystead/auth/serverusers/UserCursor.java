package io.keystead.auth.serverusers;

import io.keystead.auth.users.User;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;

/** Where a list of users goes on. It holds the last user's place, and so outlasts that user. */
record UserCursor(Instant createdAt, UUID id) {
    static final UserCursor START = new UserCursor(Instant.EPOCH, new UUID(0, 0));

    static UserCursor after(User user) {
        return new UserCursor(user.createdAt(), user.id());
    }

    static UserCursor parse(String written) {
        String[] parts = written.split("_", 2);
        return Optional.of(parts)
                .filter(both -> both.length == 2 && both[0].matches("\\d{1,17}"))
                .flatMap(both -> Inputs.id(both[1]))
                .map(id -> new UserCursor(Instant.EPOCH.plus(Long.parseLong(parts[0]), ChronoUnit.MICROS), id))
                .orElseThrow(() -> ApiException.invalid("cursor", "is not a cursor that this server gave"));
    }

    String text() {
        // ChronoUnit.MICROS.between counts nanoseconds, which overflow for some times that parse accepts.
        return (createdAt.getEpochSecond() * 1_000_000 + createdAt.getNano() / 1000) + "_" + id;
    }
}
