package io.keystead.indexer.wallets;

import io.keystead.platform.database.Sql;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Keeps the consumer's offsets in the database too, and goes back to them when the group's are further on. Events are
 * therefore read again if a replica of release 0.1.0 took them, which stores no identity, or if the database was restored.
 */
@Singleton
@Identifier("stored-offsets")
class StoredOffsets implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(StoredOffsets.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Pool database;
    private final Map<Integer, Long> committedWhenAssigned = new ConcurrentHashMap<>();

    StoredOffsets(Pool database) {
        this.database = database;
    }

    /** It runs on the consumer's own thread, which may block. */
    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        if (partitions.isEmpty()) {
            return;
        }
        Map<Integer, Long> stored = stored();
        Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(Set.copyOf(partitions));
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata ofGroup = committed.get(partition);
            long groupOffset = ofGroup == null ? 0 : ofGroup.offset();
            committedWhenAssigned.put(partition.partition(), groupOffset);
            Long offset = stored.get(partition.partition());
            if (offset == null) {
                consumer.seekToBeginning(List.of(partition));
            } else if (offset < groupOffset) {
                consumer.seek(partition, offset);
            }
        }
    }

    /** Whether the group has read the record before, and so has already made it a dead letter if it is malformed. */
    boolean wasReadBefore(int partition, long offset) {
        return offset < committedWhenAssigned.getOrDefault(partition, 0L);
    }

    /** Stores, for each partition, the offset after the last record that the transaction covers. */
    Uni<Integer> advance(SqlClient transaction, Map<Integer, Long> nextOffsets) {
        return Sql.update(
                transaction,
                """
                insert into wallet_event_offsets select * from unnest($1::integer[], $2::bigint[]) order by 1
                on conflict (partition) do update set next_offset = excluded.next_offset
                """,
                nextOffsets.keySet().toArray(Integer[]::new),
                nextOffsets.values().toArray(Long[]::new));
    }

    /** Empty if the database does not answer, since reading too much again is harmless. */
    private Map<Integer, Long> stored() {
        try {
            return Sql.list(
                            database,
                            "select partition, next_offset from wallet_event_offsets",
                            row -> Map.entry(row.getInteger(0), row.getLong(1)))
                    .await()
                    .atMost(PATIENCE)
                    .stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        } catch (RuntimeException unanswered) {
            LOG.warnf("Wallet events are read from the beginning, as their offsets could not be read: %s", unanswered);
            return Map.of();
        }
    }
}
