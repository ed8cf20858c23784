package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which queues have work, and who holds them. */
public final class QueueLeases {
    /** How long a dead replica's queues stand still. */
    static final Duration LEASE = Duration.ofSeconds(6);

    private QueueLeases() {}

    /** The column {@code signer}. Only its id is read here, and the rest is for replicas of the previous release. */
    private record StoredSigner(
            UUID id, @Nullable String projectId, @Nullable UUID userId, String type, String address) {}

    /** Makes the queue due, and locks it until the caller's database transaction ends. */
    public static Uni<Integer> wake(SqlClient transaction, AnyNetwork network, KeyIdentity signer) {
        return Sql.update(
                transaction,
                """
                insert into lane (network, sender, signer, due_at) values ($1, $2, $3, now())
                on conflict (network, sender) do update set due_at = least(lane.due_at, now())""",
                network.id(),
                signer.address(),
                Json.text(new StoredSigner(
                        signer.id(),
                        signer.projectId(),
                        signer.userId(),
                        signer.family().wireName(),
                        signer.address())));
    }

    /**
     * Ends any lease, and locks the queue until the caller's database transaction ends. A pass that is under way can then
     * commit nothing more, so whatever it has signed and not yet stored is never broadcast.
     */
    public static Uni<Integer> interrupt(SqlClient transaction, String networkId, String sender) {
        return Sql.update(
                transaction,
                "update lane set fence = fence + 1, lease_until = null, due_at = now() where network = $1 and sender = $2",
                networkId,
                sender);
    }

    static Uni<List<NonceQueue>> claim(SqlClient client, AnyNetwork network, int limit) {
        return Sql.list(
                client,
                """
                with due as (
                    select sender from lane
                    where network = $1 and ((lease_until is null and due_at <= now()) or lease_until < now())
                    order by due_at nulls first limit $2 for update skip locked),
                claimed as (
                    update lane set due_at = null, lease_until = now() + $3::bigint * interval '1 ms', fence = fence + 1
                    from due where network = $1 and lane.sender = due.sender
                    returning (signer::json ->> 'id')::uuid as key_id, next_nonce, fence)
                select * from claimed, lateral (select * from key_identity where id = key_id limit 1) key""",
                row -> new NonceQueue(network, KeyRows.identity(row), row.getLong("next_nonce"), row.getLong("fence")),
                network.id(),
                limit,
                LEASE.toMillis());
    }

    static Uni<Integer> renew(SqlClient client, NonceQueue queue) {
        return Sql.update(client, """
                update lane set lease_until = now() + $4::bigint * interval '1 ms'
                where network = $1 and sender = $2 and fence = $3 and lease_until is not null""", queue.network().id(), queue.sender(), queue.fence(), LEASE.toMillis());
    }

    /** With no pause, the queue is not due until it is woken. If it was woken during the lease, it is due at once. */
    static Uni<Integer> release(SqlClient client, NonceQueue queue, Optional<Duration> pause) {
        return Sql.update(
                client,
                """
                update lane set lease_until = null, due_at = least(due_at, now() + $4::bigint * interval '1 ms')
                where network = $1 and sender = $2 and fence = $3""",
                queue.network().id(),
                queue.sender(),
                queue.fence(),
                pause.map(Duration::toMillis).orElse(null));
    }

    /** Locks the queue and those that it hands work to, in address order, and fails if the lease has passed on. */
    static Uni<Void> lock(SqlClient transaction, NonceQueue queue, Collection<KeyIdentity> toWake, long nextNonce) {
        List<KeyIdentity> inOrder = Stream.concat(Stream.of(queue.signer()), toWake.stream())
                .distinct()
                .sorted(Comparator.comparing(KeyIdentity::address))
                .toList();
        return Sequence.forEach(
                inOrder,
                signer -> signer.equals(queue.signer())
                        ? hold(transaction, queue, nextNonce)
                        : wake(transaction, queue.network(), signer));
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

    static final class LeaseLostException extends RuntimeException {
        private static final long serialVersionUID = 1;

        LeaseLostException() {
            super("its lease was ended, or another replica has taken it over", null, false, false);
        }
    }
}
