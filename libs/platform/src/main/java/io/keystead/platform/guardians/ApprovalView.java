package io.keystead.platform.guardians;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What signing-service tells auth-service of a request that guardians are asked about.
 *
 * @param owner {@code project} for a project's own wallet, and then {@code userId} is no user's
 * @param waits whether it goes through at its deadline unless someone objects, instead of expiring
 * @param needsPasskey true if the link that asked cannot approve, because its reader approves with a passkey
 */
public record ApprovalView(
        String projectId,
        UUID userId,
        @Nullable String owner,
        UUID walletId,
        String wallet,
        ApprovalDescription description,
        String state,
        int approvalsNeeded,
        boolean waits,
        Instant deadline,
        @Nullable Boolean needsPasskey) {}
