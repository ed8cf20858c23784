package io.keystead.platform.config;

import java.time.Duration;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Request rates count on each replica; the other limits count in Postgres, across replicas.
 *
 * @param projectReadsPerMinute see {@link Project#readsPerMinute}
 */
public record ProjectLimits(
        @Default("60000") int projectRequestsPerMinute,
        @Default("1200") int credentialRequestsPerMinute,
        @Default("3000") int addressRequestsPerMinute,
        @Default("3000") int serverKeyRequestsPerMinute,
        @Default("60") int addressCodesPerMinute,
        @Default("600") int addressReadsPerMinute,
        @Nullable Integer projectReadsPerMinute,
        @Default("5") int codesPerHour,
        @Default("20") int wrongGuessesPerDay,
        @Default("30d") Duration credentialLifetime,
        @Default("100") int walletsPerUser,
        @Default("30") int approvalsPerHour) {

    public ProjectLimits {
        InvalidConfigException.require(
                IntStream.of(
                                        projectRequestsPerMinute,
                                        credentialRequestsPerMinute,
                                        addressRequestsPerMinute,
                                        serverKeyRequestsPerMinute,
                                        addressCodesPerMinute,
                                        addressReadsPerMinute,
                                        codesPerHour,
                                        wrongGuessesPerDay,
                                        walletsPerUser,
                                        approvalsPerHour)
                                .allMatch(limit -> limit > 0)
                        && !credentialLifetime.isZero(),
                "every limit must be above zero");
        InvalidConfigException.require(
                projectReadsPerMinute == null || projectReadsPerMinute >= 0,
                "projectReadsPerMinute must be zero or more");
    }
}
