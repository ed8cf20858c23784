package io.keystead.signing.sending.relayers;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.signing.keys.KeyMaker;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Gives a network its relayer keys and its funding key. No key is ever deleted, since it may hold funds. */
@Singleton
class RelayerKeys {
    private final KeyMaker keys;
    private final Pool database;

    RelayerKeys(KeyMaker keys, Pool database) {
        this.keys = keys;
        this.database = database;
    }

    /** {@code orders} are those that the relayer holds and that are not yet in a block, on any replica. */
    record Backlog(KeyIdentity relayer, int orders) {}

    /** Adds relayers until there are that many. Replicas that ask for the same number add them once. */
    Uni<Void> createUpTo(AnyNetwork network, int wanted) {
        return alone(() -> Relayer.count("network", network.id())
                .chain(existing -> Sequence.forEach(
                        IntStream.range(existing.intValue(), wanted).boxed().toList(),
                        position -> keys.create(new Owner.Relayer(), network.family())
                                .chain(key -> new Relayer(key, network, position).persistAndFlush()))));
    }

    Uni<KeyIdentity> loadOrCreateFundingKey(AnyNetwork network) {
        return alone(() -> FundingKey.<FundingKey>find("network", network.id())
                .firstResult()
                .onItem()
                .ifNull()
                .switchTo(() -> keys.create(new Owner.Relayer(), network.family())
                        .chain(key -> new FundingKey(key, network).<FundingKey>persistAndFlush()))
                .map(FundingKey::key));
    }

    /** Oldest relayer first. Those beyond {@code limit} are not used. */
    Uni<List<Backlog>> backlogs(AnyNetwork network, int limit) {
        return Sql.list(
                database,
                """
                select id, address, coalesce(orders, 0)::int as orders from relayer
                left join (select sender, count(*) as orders from txn
                           where network = $1 and state in ('QUEUED', 'SENT') and sender <> wallet
                           group by sender) held on sender = address
                where network = $1 order by position limit $2""",
                row -> new Backlog(
                        new KeyIdentity(
                                row.getUUID("id"), new Owner.Relayer(), network.family(), row.getString("address")),
                        row.getInteger("orders")),
                network.id(),
                limit);
    }

    /** The lock makes replicas agree. It does not hold up readers. */
    private static <T> Uni<T> alone(Supplier<Uni<T>> work) {
        return Panache.withTransaction(() -> Panache.getSession()
                .chain(session -> session.createNativeQuery("lock table relayer in exclusive mode")
                        .executeUpdate())
                .chain(work::get));
    }
}
