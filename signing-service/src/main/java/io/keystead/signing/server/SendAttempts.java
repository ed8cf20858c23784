package io.keystead.signing.server;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Counts the attempts that have arrived of requests that cannot be told apart, on whichever replica. */
@Singleton
public class SendAttempts {
    /** Past this many retries the list stops growing. It holds a repeated count by then. */
    private static final int MAX_REMEMBERED = RetryCount.MAX + 1;

    private final Pool database;
    private final Pruning pruning;

    SendAttempts(Pool database, Pruning pruning) {
        this.database = database;
        this.pruning = pruning;
    }

    /**
     * What has arrived, the latest attempt included.
     *
     * @param txnId what a signed request came to, if it was accepted
     * @param refused whether a signed request was refused for good
     */
    public record Seen(
            UUID id,
            int firstAttempts,
            List<Integer> retryCounts,
            boolean beganWithRetry,
            @Nullable UUID txnId,
            boolean refused) {

        /** One request has one first attempt, and never repeats a retry count. */
        public boolean hasTwins() {
            return firstAttempts > 1 || Set.copyOf(retryCounts).size() < retryCounts.size();
        }

        /** The idempotency key of the payment that the nth of the identical requests makes, from 1. */
        public String key(int nth) {
            return keyPrefix() + nth;
        }

        private String keyPrefix() {
            return "attempt:" + id + ":";
        }

        private static Seen read(Row row) {
            return new Seen(
                    row.getUUID("id"),
                    row.getInteger("first_attempts"),
                    List.of(row.getArrayOfIntegers("retry_counts")),
                    row.getBoolean("began_with_retry"),
                    row.getUUID("txn_id"),
                    row.getBoolean("refused"));
        }
    }

    public Uni<Seen> record(byte[] digest, int retryCount, Instant expiry) {
        boolean retry = retryCount > 0;
        return Sql.list(
                        database,
                        """
                        insert into send_attempts as seen
                            (digest, id, first_attempts, retry_counts, began_with_retry, expires_at)
                        values ($1, $2, $3, $4, $5, $6)
                        on conflict (digest) do update set
                            first_attempts = seen.first_attempts + excluded.first_attempts,
                            retry_counts = (seen.retry_counts || excluded.retry_counts)[1:$7]
                        returning *""",
                        Seen::read,
                        digest,
                        UUID.randomUUID(),
                        retry ? 0 : 1,
                        retry ? new Integer[] {retryCount} : new Integer[0],
                        retry,
                        expiry,
                        MAX_REMEMBERED)
                .map(rows -> rows.get(0));
    }

    Uni<?> accepted(byte[] digest, UUID txnId) {
        return Sql.update(database, "update send_attempts set txn_id = $2 where digest = $1", digest, txnId);
    }

    Uni<?> refused(byte[] digest) {
        return Sql.update(database, "update send_attempts set refused = true where digest = $1", digest);
    }

    /** The transactions that the identical requests have made so far, or the first hundred of them. */
    public Uni<List<String>> transactionIds(String projectId, UUID ownerId, Seen seen) {
        return Sql.list(
                database,
                """
                select txn.id from generate_series(1, $4::integer) nth
                join idempotency_key k on (k.project_id, k.user_id, k.key) = ($1, $2, $3::text || nth)
                join txn on txn.id = k.txn_id and txn.acceptance is not null order by nth""",
                row -> row.getUUID("id").toString(),
                projectId,
                ownerId,
                seen.keyPrefix(),
                Math.min(100, Math.max(1, seen.firstAttempts())));
    }

    @Scheduled(identity = "Pruning attempts to send", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(RequestExpiry.MARGIN, """
                delete from send_attempts where digest = any (array (
                    select digest from send_attempts where expires_at < $1 limit $2 for update skip locked))""");
    }
}
