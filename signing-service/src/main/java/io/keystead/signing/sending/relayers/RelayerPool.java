package io.keystead.signing.sending.relayers;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.sending.family.ChainFamily;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Knows which relayers can take work: those with funds, on a network that has the contract they need. */
@Singleton
public class RelayerPool {
    private static final Logger LOG = Logger.getLogger(RelayerPool.class);
    private final Settings settings;
    private final ChainFamilies chains;
    private final Map<String, List<KeyIdentity>> keys = new ConcurrentHashMap<>();
    private final Map<String, Reading> readings = new ConcurrentHashMap<>();

    RelayerPool(Settings settings, ChainFamilies chains) {
        this.settings = settings;
        this.chains = chains;
    }

    /** {@code fault} says why nothing can be relayed, whatever the balances. */
    private record Reading(Instant at, @Nullable String fault, Map<KeyIdentity, BigInteger> balances) {
        static Reading of(List<KeyIdentity> pool, ChainFamily.RelayerStatus status) {
            return new Reading(
                    Instant.now(),
                    status.fault(),
                    IntStream.range(0, pool.size())
                            .boxed()
                            .collect(Collectors.toMap(pool::get, status.balances()::get)));
        }
    }

    /** {@code balance} is in wei or FRI, and absent until the node has answered. */
    record Listing(String network, String address, @Nullable String balance) {}

    void start(
            @Observes StartupEvent startup,
            RelayerKeys store,
            Vertx vertx,
            Scheduler scheduler,
            MeterRegistry metrics) {
        for (AnyNetwork network : settings.allNetworks()) {
            SendingSettings.Relayers relayer = network.relayer();
            if (relayer != null) {
                keys.put(
                        network.id(),
                        Contexts.<List<KeyIdentity>>isolated(vertx, () -> store.loadOrCreate(network, relayer.keys()))
                                .await()
                                .atMost(Duration.ofMinutes(1)));
                keysOf(network).forEach(key -> watch(network, key, metrics));
                // Each network has a job of its own, so that one silent node delays no other's readings.
                scheduler
                        .newJob("Watching the relayers of " + network)
                        .setInterval("5s")
                        .setConcurrentExecution(SKIP)
                        .setAsyncTask(run -> read(network).replaceWithVoid())
                        .schedule();
            }
        }
    }

    /** Never empty: it fails with PAYMASTER_ERROR instead. */
    public Uni<List<KeyIdentity>> funded(AnyNetwork network) {
        Reading last = readings.get(network.id());
        boolean fresh = last != null && last.at().plus(network.pollInterval()).isAfter(Instant.now());
        return (last != null && fresh ? Uni.createFrom().item(last) : read(network)).map(reading -> {
            if (reading.fault() != null) {
                throw unavailable(reading.fault());
            }
            List<KeyIdentity> funded = keysOf(network).stream()
                    .filter(key -> !isLow(network, reading.balances().get(key)))
                    .toList();
            if (funded.isEmpty()) {
                throw unavailable("The relayers of " + network + " are low on funds. The operator must top them up.");
            }
            return funded;
        });
    }

    /** A funded relayer for a wallet that has no order at any. It fails as {@link #funded} does. */
    public Uni<KeyIdentity> choose(AnyNetwork network) {
        return funded(network)
                .map(funded -> funded.get(ThreadLocalRandom.current().nextInt(funded.size())));
    }

    List<Listing> list(AnyNetwork network) {
        return keysOf(network).stream()
                .map(key -> new Listing(
                        network.name(),
                        key.address(),
                        balance(network, key).map(BigInteger::toString).orElse(null)))
                .toList();
    }

    private Uni<Reading> read(AnyNetwork network) {
        if (network.relayer() == null) {
            return Uni.createFrom().failure(unavailable("This network no longer has a relayer."));
        }
        return chains.of(network)
                .relayerStatus(network, keysOf(network))
                .map(status -> Reading.of(keysOf(network), status))
                .invoke(reading -> {
                    Reading before = readings.put(network.id(), reading);
                    if (reading.fault() != null && (before == null || before.fault() == null)) {
                        LOG.errorf("Nothing is relayed on %s. %s", network, reading.fault());
                    }
                });
    }

    private void watch(AnyNetwork network, KeyIdentity key, MeterRegistry metrics) {
        Gauge.builder(
                        "keystead.relayer.balance",
                        () -> balance(network, key)
                                .map(wei -> new BigDecimal(wei, AnyNetwork.NATIVE_DECIMALS).doubleValue())
                                .orElse(Double.NaN))
                .tags("network", network.name(), "address", key.address())
                .register(metrics);
        Gauge.builder(
                        "keystead.relayer.low",
                        () -> isLow(network, balance(network, key).orElse(null)) ? 1 : 0)
                .tags("network", network.name(), "address", key.address())
                .register(metrics);
    }

    private Optional<BigInteger> balance(AnyNetwork network, KeyIdentity key) {
        return Optional.ofNullable(readings.get(network.id()))
                .map(reading -> reading.balances().get(key));
    }

    private List<KeyIdentity> keysOf(AnyNetwork network) {
        return keys.getOrDefault(network.id(), List.of());
    }

    private static boolean isLow(AnyNetwork network, @Nullable BigInteger wei) {
        return wei == null
                || wei.signum() == 0
                || new BigDecimal(wei, AnyNetwork.NATIVE_DECIMALS)
                                .compareTo(settingsOf(network).minBalance())
                        < 0;
    }

    private static SendingSettings.Relayers settingsOf(AnyNetwork network) {
        return Objects.requireNonNull(network.relayer());
    }

    private static ApiException unavailable(String message) {
        return new ApiException(ErrorCode.WALLET_PROVIDER_ERROR, Reason.PAYMASTER_ERROR, message).withStatus(503);
    }
}
