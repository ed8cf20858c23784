package io.keystead.signing.sending.relayers;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.limits.FundingLimit;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.ChainFamilies;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Knows which relayers can take work: those with funds, on a network that has the contract they need. */
@Singleton
public class RelayerPool {
    private final NetworkRelayers.Services services;
    private final Map<String, NetworkRelayers> byNetwork = new ConcurrentHashMap<>();

    RelayerPool(RelayerKeys store, FundingLimit limit, ChainFamilies chains, Vertx vertx) {
        this.services = new NetworkRelayers.Services(store, limit, chains, vertx);
    }

    void start(@Observes StartupEvent startup, Settings settings, Scheduler scheduler, MeterRegistry registry) {
        for (AnyNetwork network : settings.allNetworks()) {
            SendingSettings.Relayers wanted = network.relayer();
            if (wanted != null) {
                NetworkRelayers relayers = load(network, wanted);
                byNetwork.put(network.id(), relayers);
                var metrics = new RelayerMetrics(registry, relayers);
                // Each network has jobs of its own, so that one silent node delays no other's readings.
                everySecond(scheduler, "Watching the relayers of " + network, relayers::readNodeIfIdle);
                everySecond(
                        scheduler,
                        "Counting the relayers' backlogs on " + network,
                        () -> relayers.countIfDue().invoke(metrics::showNewRelayers));
            }
        }
    }

    /** Never empty: it fails with PAYMASTER_ERROR instead. */
    public Uni<List<KeyIdentity>> funded(AnyNetwork network) {
        NetworkRelayers relayers = byNetwork.get(network.id());
        if (relayers == null) {
            return Uni.createFrom().failure(unavailable("This network no longer has a relayer."));
        }
        return relayers.fault()
                .chain(fault -> fault.isPresent()
                        ? Uni.createFrom().<List<KeyIdentity>>failure(unavailable(fault.get()))
                        : relayers.balances.funded())
                .invoke(funded -> {
                    if (funded.isEmpty()) {
                        throw unavailable(
                                "The relayers of " + network + " are low on funds. The operator must top them up.");
                    }
                });
    }

    /** The funded relayer with the fewest orders, for a wallet that has no order at any. It fails as {@link #funded} does. */
    public Uni<KeyIdentity> choose(AnyNetwork network) {
        return funded(network).map(funded -> find(network).orElseThrow().assign(funded));
    }

    /** Takes a balance that a pass over a queue has read anyway. A wallet's is ignored. */
    public void noteBalance(AnyNetwork network, KeyIdentity key, BigInteger balance) {
        if (key.isRelayer()) {
            find(network).ifPresent(relayers -> relayers.balances.note(key, balance, Instant.now()));
        }
    }

    /** Empty unless the network's settings ask for top-ups. */
    public Optional<FundingNeeds> funding(AnyNetwork network) {
        return find(network).filter(relayers -> relayers.fundingKey != null).map(FundingNeeds::new);
    }

    Optional<NetworkRelayers> find(AnyNetwork network) {
        return Optional.ofNullable(byNetwork.get(network.id()));
    }

    private NetworkRelayers load(AnyNetwork network, SendingSettings.Relayers wanted) {
        await(() -> services.store().createUpTo(network, wanted.keys()));
        var relayers = new NetworkRelayers(
                network,
                wanted.funding() == null ? null : await(() -> services.store().loadOrCreateFundingKey(network)),
                services);
        await(relayers::countIfDue);
        return relayers;
    }

    private <T> T await(Supplier<Uni<T>> work) {
        return Contexts.<T>isolated(services.vertx(), work::get).await().atMost(Duration.ofMinutes(1));
    }

    private static void everySecond(Scheduler scheduler, String name, Supplier<Uni<Void>> job) {
        scheduler
                .newJob(name)
                .setInterval("1s")
                .setConcurrentExecution(SKIP)
                .setAsyncTask(run -> job.get())
                .schedule();
    }

    private static ApiException unavailable(String message) {
        return new ApiException(ErrorCode.WALLET_PROVIDER_ERROR, Reason.PAYMASTER_ERROR, message).withStatus(503);
    }
}
