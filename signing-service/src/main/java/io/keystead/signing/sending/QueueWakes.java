package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.Collection;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Makes queues due. A queue that is woken during a pass runs again after it, so no wake is lost. A statement that wakes
 * several locks them in the order of their addresses, as {@link QueueLeases#lock} does.
 */
public final class QueueWakes {
    private static final String DUE = "due_at = least(lane.due_at, now()), waits_for = null";

    /** A queue that is due already will see whatever was committed before this statement began. */
    private static final String NOT_DUE = "(due_at is null or due_at > now() or waits_for is not null)";

    private QueueWakes() {}

    /** The column {@code signer}. Only its id is read here, and the rest is for replicas of the previous release. */
    private record StoredSigner(
            UUID id, @Nullable String projectId, @Nullable UUID userId, String type, String address) {}

    /** Also locks the queue until the caller's database transaction ends. */
    public static Uni<Integer> wake(SqlClient transaction, AnyNetwork network, KeyIdentity signer) {
        return Sql.update(
                transaction,
                "insert into lane (network, sender, signer, due_at) values ($1, $2, $3, now())"
                        + " on conflict (network, sender) do update set " + DUE,
                network.id(),
                signer.address(),
                stored(signer));
    }

    /** For work that is committed already. It waits for no lock if the queue is due. */
    static Uni<Integer> afterCommit(SqlClient client, AnyNetwork network, KeyIdentity signer) {
        return Sql.update(
                client,
                "insert into lane (network, sender, signer, due_at) select $1, $2, $3, now()"
                        + " where not exists (select from lane where network = $1 and sender = $2 and not " + NOT_DUE
                        + ") on conflict (network, sender) do update set " + DUE,
                network.id(),
                signer.address(),
                stored(signer));
    }

    /**
     * Ends any lease, and locks the queue until the caller's database transaction ends. A pass that is under way can then
     * commit nothing more, so whatever it has signed and not yet stored is never broadcast.
     */
    public static Uni<Integer> interrupt(SqlClient transaction, String networkId, String sender) {
        return Sql.update(
                transaction,
                "update lane set fence = fence + 1, lease_until = null, " + DUE + " where network = $1 and sender = $2",
                networkId,
                sender);
    }

    /** Wakes those of the senders that have a queue, as every sender of an accepted transaction has. */
    public static Uni<Integer> senders(SqlClient client, String networkId, Collection<String> senders) {
        return among(client, networkId, senders, NOT_DUE);
    }

    /** For wallets whose orders have been mined, so that what they have queued behind those can go. */
    static Uni<Integer> ifAnyIsQueued(SqlClient client, String networkId, Collection<String> wallets) {
        return among(
                client,
                networkId,
                wallets,
                NOT_DUE
                        + " and exists (select from txn where network = $1 and txn.sender = lane.sender and state = 'QUEUED')");
    }

    static Uni<Integer> toRecheck(SqlClient client, String networkId, boolean unmined, long minedAbove) {
        return Sql.update(
                client,
                update(
                        ", recheck_above = least(recheck_above, $3)",
                        "sender in (select sender from slot where network = $1 and (($2 and block is null) or block > $3))"),
                networkId,
                unmined,
                minedAbove);
    }

    /** An order is handed to a relayer before that is woken, so a replica that dies in between leaves it asleep. */
    static Uni<Void> relayersWithOrders(SqlClient client, AnyNetwork network) {
        return Sql.list(client, """
                        select key.* from relayer, lateral (select * from key_identity where id = relayer.id limit 1) key
                        where relayer.network = $1
                          and exists (select from txn where network = $1 and sender = relayer.address and state = 'QUEUED')
                          and not exists (select from lane where network = $1 and sender = relayer.address
                                          and (lease_until is not null or (due_at is not null and waits_for is null)))""", KeyRows::identity, network.id())
                .chain(asleep -> Sequence.forEach(asleep, relayer -> afterCommit(client, network, relayer)));
    }

    private static Uni<Integer> among(
            SqlClient client, String networkId, Collection<String> senders, String condition) {
        return senders.isEmpty()
                ? Uni.createFrom().item(0)
                : Sql.update(
                        client,
                        update("", "sender = any($2) and " + condition),
                        networkId,
                        senders.toArray(String[]::new));
    }

    private static String update(String alsoSet, String condition) {
        return "update lane set " + DUE + alsoSet + " where network = $1 and sender = any (array ("
                + "select sender from lane where network = $1 and " + condition
                + " order by sender collate \"C\" for update))";
    }

    private static String stored(KeyIdentity signer) {
        return Json.text(new StoredSigner(
                signer.id(),
                signer.projectId(),
                // That release takes a key with no user id for a relayer's.
                signer.isRelayer() ? null : signer.owner().id(),
                signer.family().wireName(),
                signer.address()));
    }
}
