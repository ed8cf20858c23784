package io.keystead.indexer.wallets;

import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.FailureLog;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.tracing.Tracing;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Learns of wallets from Kafka, a batch at a time. It only stores them: their backfill is the follower's work. */
@ApplicationScoped
class WalletEvents {
    private final Pool database;
    private final IndexedNetworks networks;
    private final WalletStore wallets;
    private final StoredOffsets offsets;
    private final Tracing tracing;
    private final FailureLog failures;

    private record Batch(List<WalletEvent> events, List<Malformed> malformed, Map<Integer, Long> nextOffsets) {}

    private record Malformed(Message<?> message, RuntimeException cause) {
        Uni<Void> sendToDeadLetters() {
            return Uni.createFrom().completionStage(() -> message.nack(cause));
        }
    }

    WalletEvents(
            Pool database,
            IndexedNetworks networks,
            WalletStore wallets,
            @Identifier("stored-offsets") StoredOffsets offsets,
            Tracing tracing,
            MeterRegistry metrics) {
        this.database = database;
        this.networks = networks;
        this.wallets = wallets;
        this.offsets = offsets;
        this.tracing = tracing;
        this.failures = new FailureLog("Storing wallets", metrics);
    }

    /**
     * A malformed record goes to the dead-letter topic by itself. That may commit its offset, so it comes after the others
     * are stored.
     */
    @Incoming("wallets")
    Uni<Void> receive(Message<List<byte[]>> records) {
        return Contexts.compute(() -> read(records))
                .call(this::storeTraced)
                .call(batch -> Sequence.forEach(batch.malformed(), Malformed::sendToDeadLetters))
                .chain(() -> Uni.createFrom().completionStage(records::ack));
    }

    private Batch read(Message<List<byte[]>> records) {
        IncomingKafkaRecordBatchMetadata<?, ?> polled =
                records.getMetadata(IncomingKafkaRecordBatchMetadata.class).orElseThrow();
        var batch = new Batch(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        for (Message<?> message : polled.getBatchedMessages()) {
            IncomingKafkaRecordMetadata<?, ?> place =
                    message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
            batch.nextOffsets().merge(place.getPartition(), place.getOffset() + 1, Math::max);
            try {
                WalletEvent.read((byte[]) message.getPayload(), networks).ifPresent(batch.events()::add);
            } catch (RuntimeException unreadable) {
                if (!offsets.wasReadBefore(place.getPartition(), place.getOffset())) {
                    batch.malformed().add(new Malformed(message, unreadable));
                }
            }
        }
        return batch;
    }

    /** Each trace that has an event in the batch gets a span around the one write that they share. */
    private Uni<Void> storeTraced(Batch batch) {
        Uni<Void> stored = store(batch).memoize().indefinitely();
        List<String> traces = batch.events().stream()
                .map(WalletEvent::traceparent)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return Sequence.together(traces, parent -> tracing.consume("keystead.wallets", parent, () -> stored))
                .chain(() -> stored);
    }

    /** A database failure is retried until it passes. */
    private Uni<Void> store(Batch batch) {
        List<KnownWallet> known =
                batch.events().stream().map(WalletEvent::wallet).toList();
        return Uni.createFrom()
                .deferred(() -> database.withTransaction(transaction ->
                        wallets.add(transaction, known).call(() -> offsets.advance(transaction, batch.nextOffsets()))))
                .plug(failures::untilItSucceeds);
    }
}
