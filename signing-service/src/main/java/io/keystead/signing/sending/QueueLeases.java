package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Who holds each queue. A replica's writes count only while it holds the lease. */
final class QueueLeases {
    /** How long a dead replica's queues stand still. */
    static final Duration LEASE = Duration.ofSeconds(6);

    /**
     * Postgres plans a statement anew each time while its arguments promise a better plan, which costs as much as running
     * it. So the statements of every pass hide their arguments in subqueries.
     */
    static final String OF_THE_QUEUE = "network = (select $1::text) and sender = (select $2::text)";

    private static final String CLAIM = """
            with due as (
                select sender, recheck_above from lane
                where network = $1 and (due_at is not null or lease_until is not null) and (%s)
                order by due_at nulls first limit $2 for update skip locked),
            claimed as (
                update lane set due_at = null, waits_for = null, wake_at_block = null, recheck_above = null,
                                lease_until = now() + $3::bigint * interval '1 ms', fence = fence + 1
                from due where network = $1 and lane.sender = due.sender
                returning (signer::json ->> 'id')::uuid as key_id, next_nonce, fence, due.recheck_above, failures)
            select * from claimed, lateral (select * from key_identity where id = key_id limit 1) key""";

    private static final String CLAIM_DUE = CLAIM.formatted("""
            lease_until < now() or
            (lease_until is null and (wake_at_block <= $4 or (due_at <= now() and waits_for is null)))""");

    private static final String CLAIM_CHECKS =
            CLAIM.formatted("lease_until is null and due_at <= now() and waits_for = 'CHECK'");

    private QueueLeases() {}

    static Uni<List<NonceQueue>> claim(SqlClient client, AnyNetwork network, int limit, long head) {
        return Sql.list(client, CLAIM_DUE, row -> read(row, network), network.id(), limit, LEASE.toMillis(), head);
    }

    /** Those whose routine check is the longest overdue. */
    static Uni<List<NonceQueue>> claimChecks(SqlClient client, AnyNetwork network, int limit) {
        return Sql.list(client, CLAIM_CHECKS, row -> read(row, network), network.id(), limit, LEASE.toMillis());
    }

    static Uni<Integer> renew(SqlClient client, NonceQueue queue) {
        return Sql.update(client, """
                update lane set lease_until = now() + $4::bigint * interval '1 ms'
                where network = $1 and sender = $2 and fence = $3 and lease_until is not null""", queue.network().id(), queue.sender(), queue.fence(), LEASE.toMillis());
    }

    /**
     * A queue that was woken during the lease is due again. It then stays leased for {@code gather} more, so that what keeps
     * arriving goes in one pass. The fence moves on, so that a late renewal does not lengthen that.
     */
    static Uni<Integer> release(SqlClient client, NonceQueue queue, NextPass next, Duration gather) {
        return Sql.update(
                client,
                """
                update lane set
                    fence = fence + 1,
                    lease_until = case when due_at is not null then now() + nullif(gather, 0) * interval '1 ms' end,
                    waits_for = case when due_at is not null then null
                                     when pause is not null then case when routine then 'CHECK' end
                                     when oldest is not null then 'BLOCK' end,
                    due_at = coalesce(due_at, now() + pause * interval '1 ms', case when oldest is not null then now() end),
                    wake_at_block = case when not failed then oldest + $7::bigint - 1 end,
                    recheck_above = case when failed then least(recheck_above, recheck) else recheck_above end,
                    failures = case when failed then failures + 1 else 0 end
                from (select min(block), $4::bigint, $5::boolean, $6::boolean, $8::bigint, $9::bigint
                      from slot where %1$s) next (oldest, pause, routine, failed, gather, recheck)
                where %1$s and fence = (select $3::bigint)""".formatted(OF_THE_QUEUE),
                queue.network().id(),
                queue.sender(),
                queue.fence(),
                next.pause() == null ? null : next.pause().toMillis(),
                next.routine(),
                next.failed(),
                queue.network().confirmations(),
                gather.toMillis(),
                queue.recheckAbove());
    }

    /** Locks the queue and those that it hands work back to, in address order, and fails if the lease has passed on. */
    static Uni<Void> lock(SqlClient transaction, NonceQueue queue, Collection<KeyIdentity> toWake, long nextNonce) {
        List<KeyIdentity> inOrder = Stream.concat(Stream.of(queue.signer()), toWake.stream())
                .distinct()
                .sorted(Comparator.comparing(KeyIdentity::address))
                .toList();
        return Sequence.forEach(
                inOrder,
                signer -> signer.equals(queue.signer())
                        ? hold(transaction, queue, nextNonce)
                        : QueueWakes.wake(transaction, queue.network(), signer));
    }

    /** Locks the queue alone, and fails if the lease has passed on. */
    static Uni<Integer> requireHeld(SqlClient transaction, NonceQueue queue) {
        return hold(transaction, queue, queue.nextNonce());
    }

    private static Uni<Integer> hold(SqlClient transaction, NonceQueue queue, long nextNonce) {
        return Sql.update(transaction, """
                        update lane set next_nonce = greatest(next_nonce, $4)
                        where network = $1 and sender = $2 and fence = $3""", queue.network().id(), queue.sender(), queue.fence(), nextNonce)
                .invoke(rows -> {
                    if (rows == 0) {
                        throw new LeaseLostException();
                    }
                });
    }

    private static NonceQueue read(Row row, AnyNetwork network) {
        return new NonceQueue(
                network,
                KeyRows.identity(row),
                row.getLong("next_nonce"),
                row.getLong("fence"),
                row.getLong("recheck_above"),
                row.getInteger("failures"));
    }

    static final class LeaseLostException extends RuntimeException {
        private static final long serialVersionUID = 1;

        LeaseLostException() {
            super("its lease was ended, or another replica has taken it over", null, false, false);
        }
    }
}
