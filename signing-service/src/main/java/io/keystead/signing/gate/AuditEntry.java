package io.keystead.signing.gate;

import io.keystead.evm.Bytes;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One use of a key. {@code keyId} is a wallet's id, or a relayer's, which has no project or user. */
public record AuditEntry(
        UUID keyId,
        @Nullable String projectId,
        @Nullable UUID userId,
        @Nullable String credentialId,
        String kind,
        @Nullable String network,
        Bytes digest,
        @Nullable UUID txnId,
        @Nullable Boolean authorised,
        @Nullable String explanation,
        @Nullable UUID approvalId) {}
