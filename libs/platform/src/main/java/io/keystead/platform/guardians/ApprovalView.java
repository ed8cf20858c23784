package io.keystead.platform.guardians;

import java.time.Instant;
import java.util.UUID;

/**
 * What signing-service tells auth-service of a request that guardians are asked about.
 *
 * @param waits whether it goes through at its deadline unless someone objects, instead of expiring
 */
public record ApprovalView(
        String projectId,
        UUID userId,
        UUID walletId,
        String wallet,
        ApprovalDescription description,
        String state,
        int approvalsNeeded,
        boolean waits,
        Instant deadline) {}
