package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Secret;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every realm's registry, from memory while Postgres confirms it, and the one way to change one. */
@Singleton
public class Registries {
    /** How long Postgres may take to confirm a copy before the request fails. */
    public static final Duration READ_TIMEOUT = Duration.ofSeconds(10);

    private static final int EVENTS_PER_STATEMENT = 200;

    private final Pool pool;
    private final Outbox outbox;
    private final Time time;
    private final Map<Realm.Key, Replica> replicas = new ConcurrentHashMap<>();
    private final List<WalletListener> listeners = new CopyOnWriteArrayList<>();

    public Registries(Pool pool, Outbox outbox, Time time) {
        this.pool = pool;
        this.outbox = outbox;
        this.time = time;
    }

    /** Hears of wallets whose rules changed, before the version that changed them is handed out. */
    public interface WalletListener {
        /** Null stands for any wallet. */
        void changed(Realm.Key realm, @Nullable List<AccountAddress> wallets);
    }

    public void listen(WalletListener listener) {
        listeners.add(listener);
    }

    /** With every change committed before this call. Concurrent callers share one query. */
    public Uni<Registry> latest(Realm realm) {
        return replica(realm.key()).latest();
    }

    /** Less than a second old. */
    public Uni<Registry> recent(Realm realm) {
        return replica(realm.key()).recent();
    }

    /** Call it once a change has committed, so that its author sees it at once. */
    public void written(Realm realm) {
        replica(realm.key()).written();
    }

    /** What the edit would answer, with nothing stored. */
    public <T> Uni<T> dryRun(Realm realm, @Nullable Secret token, Function<RegistryEdit, T> change) {
        return latest(realm)
                .chain(registry ->
                        Contexts.offload(() -> change.apply(new RegistryEdit(realm, registry, time.now(), token))));
    }

    /** The change runs twice: first as a dry run, so that a stranger or a bad request never takes the lock. */
    public <T> Uni<T> edit(Realm realm, @Nullable Secret token, Function<RegistryEdit, T> change) {
        return dryRun(realm, token, change)
                .chain(() -> recent(realm))
                .chain(known -> pool.withTransaction(transaction -> RegistryStore.lock(transaction, realm.key())
                        .chain(() -> RegistryStore.catchUp(transaction, realm.key(), known))
                        .chain(current -> Contexts.offload(() -> {
                            RegistryEdit edit = new RegistryEdit(realm, current.registry(), time.now(), token);
                            T answer = change.apply(edit);
                            return new Edited<>(answer, RegistryStore.Rows.of(edit), edit.events.all());
                        }))
                        .call(edited -> store(transaction, realm, edited))))
                .onTermination()
                .invoke(() -> written(realm))
                .map(Edited::answer);
    }

    private record Edited<T>(T answer, RegistryStore.Rows rows, List<Event> events) {}

    private Uni<Void> store(SqlClient transaction, Realm realm, Edited<?> edited) {
        List<Event> events = edited.events();
        if (events.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Uni<Void> stored = RegistryStore.save(transaction, realm.key(), edited.rows());
        for (int start = 0; start < events.size(); start += EVENTS_PER_STATEMENT) {
            List<Event> part = events.subList(start, Math.min(events.size(), start + EVENTS_PER_STATEMENT));
            stored = stored.chain(() -> outbox.append(transaction, part));
        }
        return stored;
    }

    private Replica replica(Realm.Key realm) {
        Replica replica = replicas.get(realm);
        return replica != null
                ? replica
                : replicas.computeIfAbsent(realm, key -> new Replica(known -> catchUp(key, known), System::nanoTime));
    }

    private Uni<Registry> catchUp(Realm.Key realm, Registry known) {
        return withinTimeout(RegistryStore.catchUp(pool, realm, known))
                .invoke(now -> listeners.forEach(listener -> listener.changed(realm, now.wallets())))
                .map(RegistryStore.CaughtUp::registry);
    }

    public static <T> Uni<T> withinTimeout(Uni<T> reading) {
        return reading.ifNoItem()
                .after(READ_TIMEOUT)
                .failWith(() -> ApiException.unavailable(
                        "The trustlists could not be confirmed as current. Try again shortly."));
    }
}
