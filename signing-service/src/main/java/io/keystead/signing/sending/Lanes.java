package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which lanes have work, and who holds them. */
public final class Lanes {
    /** How long a dead replica's lanes stand still. */
    static final Duration LEASE = Duration.ofSeconds(6);

    private Lanes() {}

    /** Makes the lane due, and locks it until the caller's database transaction ends. */
    public static Uni<Integer> wake(SqlClient transaction, AnyNetwork network, KeyIdentity signer) {
        return Sql.update(transaction, """
                insert into lane (network, sender, signer, due_at) values ($1, $2, $3, now())
                on conflict (network, sender) do update set due_at = least(lane.due_at, now())""", network.id(), signer.address(), Json.text(signer));
    }

    static Uni<List<Lane>> claim(SqlClient client, AnyNetwork network, int limit) {
        return Sql.list(
                client,
                """
                with due as (
                    select sender from lane
                    where network = $1 and ((lease_until is null and due_at <= now()) or lease_until < now())
                    order by due_at nulls first limit $2 for update skip locked)
                update lane set due_at = null, lease_until = now() + $3::bigint * interval '1 ms', fence = fence + 1
                from due where network = $1 and lane.sender = due.sender
                returning signer, next_nonce, fence""",
                row -> new Lane(
                        network,
                        Json.readTrusted(row.getString("signer"), KeyIdentity.class),
                        row.getLong("next_nonce"),
                        row.getLong("fence")),
                network.id(),
                limit,
                LEASE.toMillis());
    }

    static Uni<Integer> renew(SqlClient client, Lane lane) {
        return Sql.update(client, """
                update lane set lease_until = now() + $4::bigint * interval '1 ms'
                where network = $1 and sender = $2 and fence = $3 and lease_until is not null""", lane.network().id(), lane.sender(), lane.fence(), LEASE.toMillis());
    }

    /** With no pause the lane rests until it is woken. A wake that came during the lease is kept. */
    static Uni<Integer> release(SqlClient client, Lane lane, Optional<Duration> pause) {
        return Sql.update(
                client,
                """
                update lane set lease_until = null, due_at = least(due_at, now() + $4::bigint * interval '1 ms')
                where network = $1 and sender = $2 and fence = $3""",
                lane.network().id(),
                lane.sender(),
                lane.fence(),
                pause.map(Duration::toMillis).orElse(null));
    }

    /** Locks the lane and those that it hands work to, in address order, and fails if the lease has passed on. */
    static Uni<Void> lock(SqlClient transaction, Lane lane, Collection<KeyIdentity> toWake, long nextNonce) {
        List<KeyIdentity> inOrder = Stream.concat(Stream.of(lane.signer()), toWake.stream())
                .distinct()
                .sorted(Comparator.comparing(KeyIdentity::address))
                .toList();
        return Sequence.forEach(
                inOrder,
                signer -> signer.equals(lane.signer())
                        ? hold(transaction, lane, nextNonce)
                        : wake(transaction, lane.network(), signer));
    }

    private static Uni<Integer> hold(SqlClient transaction, Lane lane, long nextNonce) {
        return Sql.update(transaction, """
                        update lane set next_nonce = greatest(next_nonce, $4)
                        where network = $1 and sender = $2 and fence = $3""", lane.network().id(), lane.sender(), lane.fence(), nextNonce)
                .invoke(rows -> {
                    if (rows == 0) {
                        throw new LeaseLostException();
                    }
                });
    }

    static final class LeaseLostException extends RuntimeException {
        private static final long serialVersionUID = 1;

        LeaseLostException() {
            super("another replica has taken the lane over", null, false, false);
        }
    }
}
