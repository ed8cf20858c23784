package io.keystead.signing.server;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Reads the time after which a request must not act. */
public final class RequestExpiry {
    public static final String HEADER = "privy-request-expiry";

    /** How long a request is remembered past its expiry, for replicas whose clocks differ. */
    public static final Duration MARGIN = Duration.ofHours(1);

    /** Bounds how long a request has to be remembered. */
    private static final Duration FURTHEST = Duration.ofDays(3);

    private RequestExpiry() {}

    /** Empty if the request has none. Fails if it has passed. */
    public static Optional<Instant> of(ServerCaller caller) {
        String written = caller.request().expiry();
        if (written == null) {
            return Optional.empty();
        }
        if (!written.strip().matches("\\d{1,15}")) {
            throw ApiException.invalid(HEADER, "is not a time in Unix milliseconds");
        }
        Instant expiry = Instant.ofEpochMilli(Long.parseLong(written.strip()));
        Instant now = Instant.now();
        if (expiry.isBefore(now)) {
            throw ApiException.invalid(
                    HEADER, "has passed. This attempt did nothing, but an earlier attempt may have been accepted");
        }
        if (expiry.isAfter(now.plus(FURTHEST).plus(MARGIN))) {
            throw ApiException.invalid(HEADER, "is more than " + FURTHEST.toHours() + " hours ahead");
        }
        return Optional.of(expiry);
    }
}
