package io.keystead.platform.guardians;

import java.time.Instant;
import java.util.UUID;

/**
 * What signing-service tells auth-service of a request that guardians are asked about.
 *
 * @param waits whether it goes through at its deadline unless someone objects, instead of expiring
 */
public record Question(
        String projectId,
        UUID userId,
        UUID walletId,
        String wallet,
        Description description,
        String state,
        int approvalsNeeded,
        boolean waits,
        Instant deadline) {}
