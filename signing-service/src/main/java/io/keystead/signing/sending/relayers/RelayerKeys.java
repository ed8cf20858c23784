package io.keystead.signing.sending.relayers;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.keys.KeyMaker;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;

/** Gives a network its relayer keys. Keys beyond the configured number are kept with their funds, but are not used. */
@Singleton
class RelayerKeys {
    private final KeyMaker keys;

    RelayerKeys(KeyMaker keys) {
        this.keys = keys;
    }

    Uni<List<KeyIdentity>> loadOrCreate(AnyNetwork network, int wanted) {
        // The lock makes replicas that start together agree.
        return Panache.withTransaction(() -> Panache.getSession()
                .chain(session -> session.createNativeQuery("lock table relayer in exclusive mode")
                        .executeUpdate())
                .chain(() -> Relayer.count("network", network.id()))
                .chain(existing -> Sequence.forEach(
                        IntStream.range(existing.intValue(), wanted).boxed().toList(),
                        position -> keys.create(new Owner.Relayer(), network.family())
                                .chain(key -> new Relayer(key, network, position).persistAndFlush())))
                .chain(() -> Relayer.<Relayer>list("network = ?1 order by position", network.id()))
                .map(all -> all.stream().limit(wanted).map(Relayer::key).toList()));
    }
}
