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

/** Reads registries from a cache that Postgres confirms, and makes every change to one. */
@Singleton
public class Registries {
    /** How long Postgres may take to confirm a copy before the request fails. */
    public static final Duration READ_TIMEOUT = Duration.ofSeconds(10);

    private static final int EVENTS_PER_STATEMENT = 200;

    private final Pool pool;
    private final Outbox outbox;
    private final Time time;
    private final Map<RegistryScope.Key, RegistryCache> caches = new ConcurrentHashMap<>();
    private final List<WalletListener> listeners = new CopyOnWriteArrayList<>();

    public Registries(Pool pool, Outbox outbox, Time time) {
        this.pool = pool;
        this.outbox = outbox;
        this.time = time;
    }

    /** Is told which wallets' rules changed, before any caller sees the registry version of that change. */
    public interface WalletListener {
        /** Null stands for any wallet. */
        void changed(RegistryScope.Key scope, @Nullable List<AccountAddress> wallets);
    }

    public void listen(WalletListener listener) {
        listeners.add(listener);
    }

    /** With every change committed before this call. Concurrent callers share one query. */
    public Uni<Registry> latest(RegistryScope scope) {
        return cache(scope.key()).latest();
    }

    /** Less than a second old. */
    public Uni<Registry> recent(RegistryScope scope) {
        return cache(scope.key()).recent();
    }

    /** Call it once a change has committed, so that its author sees it at once. */
    public void written(RegistryScope scope) {
        cache(scope.key()).written();
    }

    /** What the edit would answer, with nothing stored. */
    public <T> Uni<T> dryRun(RegistryScope scope, @Nullable Secret token, Function<RegistryEdit, T> change) {
        return latest(scope)
                .chain(registry ->
                        Contexts.offload(() -> change.apply(new RegistryEdit(scope, registry, time.now(), token))));
    }

    /** The change runs twice: first as a dry run, so that a stranger or a bad request never takes the lock. */
    public <T> Uni<T> edit(RegistryScope scope, @Nullable Secret token, Function<RegistryEdit, T> change) {
        return dryRun(scope, token, change)
                .chain(() -> recent(scope))
                .chain(known -> pool.withTransaction(transaction -> RegistryStore.lock(transaction, scope.key())
                        .chain(() -> RegistryStore.catchUp(transaction, scope.key(), known))
                        .chain(current -> Contexts.offload(() -> {
                            RegistryEdit edit = new RegistryEdit(scope, current.registry(), time.now(), token);
                            T answer = change.apply(edit);
                            return new Edited<>(answer, RegistryStore.Rows.of(edit), edit.events.all());
                        }))
                        .call(edited -> store(transaction, scope, edited))))
                .onTermination()
                .invoke(() -> written(scope))
                .map(Edited::answer);
    }

    private record Edited<T>(T answer, RegistryStore.Rows rows, List<Event> events) {}

    private Uni<Void> store(SqlClient transaction, RegistryScope scope, Edited<?> edited) {
        List<Event> events = edited.events();
        if (events.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Uni<Void> stored = RegistryStore.save(transaction, scope.key(), edited.rows());
        for (int start = 0; start < events.size(); start += EVENTS_PER_STATEMENT) {
            List<Event> part = events.subList(start, Math.min(events.size(), start + EVENTS_PER_STATEMENT));
            stored = stored.chain(() -> outbox.append(transaction, part));
        }
        return stored;
    }

    private RegistryCache cache(RegistryScope.Key scope) {
        RegistryCache cache = caches.get(scope);
        return cache != null
                ? cache
                : caches.computeIfAbsent(
                        scope, key -> new RegistryCache(known -> catchUp(key, known), System::nanoTime));
    }

    private Uni<Registry> catchUp(RegistryScope.Key scope, Registry known) {
        return withinTimeout(RegistryStore.catchUp(pool, scope, known))
                .invoke(now -> listeners.forEach(listener -> listener.changed(scope, now.wallets())))
                .map(RegistryStore.CaughtUp::registry);
    }

    public static <T> Uni<T> withinTimeout(Uni<T> reading) {
        return reading.ifNoItem()
                .after(READ_TIMEOUT)
                .failWith(() -> ApiException.unavailable(
                        "The trustlists could not be confirmed as current. Try again shortly."));
    }
}
