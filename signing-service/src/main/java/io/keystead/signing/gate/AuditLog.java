package io.keystead.signing.gate;

import io.keystead.evm.Bytes;
import io.keystead.platform.events.Event;
import io.keystead.signing.keys.ExportRecipient;
import io.keystead.signing.keys.SealedKey;
import io.keystead.signing.limits.Cost;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Records each use of a key, and its event. Each method answers the sealed key, once the record is committed. */
@Singleton
class AuditLog {
    static final String TOPIC = "keystead.signatures";
    private final AuditWriter writer;
    private final MeterRegistry metrics;

    AuditLog(AuditWriter writer, MeterRegistry metrics) {
        this.writer = writer;
        this.metrics = metrics;
    }

    /** Holds neither the signature nor the signed text, since either may be a bearer token. */
    record KeyUse(
            @Nullable String projectId,
            @Nullable UUID userId,
            @Nullable UUID walletId,
            String address,
            @Nullable String credentialId,
            String kind,
            @Nullable String network,
            Bytes digest,
            @Nullable UUID txnId,
            @Nullable Verdict verdict,
            @Nullable UUID approvalId,
            @Nullable List<Cost> allowanceUsed) {}

    /** A locked wallet still signs no-ops, by which its unmined transactions are cancelled. */
    Uni<SealedKey> signature(
            KeyIdentity key, Signable signable, byte[] digest, PolicyDecision decision, Optional<UUID> approval) {

        Verdict verdict = decision.verdict();
        return record(
                "signature.created",
                signable instanceof Signable.Requested,
                key,
                new KeyUse(
                        key.projectId(),
                        key.userId(),
                        key.isRelayer() ? null : key.id(),
                        key.address(),
                        signable instanceof Signable.Requested requested
                                ? requested.principal().credentialId()
                                : null,
                        signable.kind(),
                        signable.network().id(),
                        Bytes.of(digest),
                        signable instanceof Signable.ForTransaction part
                                        && !(part instanceof EvmSignable.UnsentTransaction)
                                ? part.txnId()
                                : null,
                        verdict == null ? null : verdict.inBrief(),
                        approval.orElse(null),
                        verdict != null && decision.withinAllowance() ? verdict.cost() : null));
    }

    /** The digest is that of the recipient's public key. */
    Uni<SealedKey> export(Principal principal, KeyIdentity key, ExportRecipient recipient, UUID approval) {
        return record(
                "key.exported",
                true,
                key,
                new KeyUse(
                        key.projectId(),
                        key.userId(),
                        key.id(),
                        key.address(),
                        principal.credentialId(),
                        "export",
                        null,
                        recipient.publicKey().keccak(),
                        null,
                        null,
                        approval,
                        null));
    }

    private Uni<SealedKey> record(String type, boolean checksLock, KeyIdentity key, KeyUse created) {
        Optional<Verdict> verdict = Optional.ofNullable(created.verdict());
        var entry = new AuditEntry(
                key.id(),
                key.projectId(),
                key.userId(),
                created.credentialId(),
                created.kind(),
                created.network(),
                created.digest(),
                created.txnId(),
                verdict.map(Verdict::authorised).orElse(null),
                verdict.map(Verdict::explanation).orElse(null),
                created.approvalId());
        return writer.recordUse(entry, new Event(TOPIC, type, key.id().toString(), created), checksLock)
                .invoke(() -> metrics.counter("keystead.signatures", "kind", created.kind())
                        .increment());
    }
}
