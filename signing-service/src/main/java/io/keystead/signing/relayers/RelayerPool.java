package io.keystead.signing.relayers;

import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.evm.Batches;
import io.keystead.signing.keys.KeyIdentity;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Knows which relayers can take work: those with funds, on a network where the account contract is deployed. */
@Singleton
public class RelayerPool {
    private static final Logger LOG = Logger.getLogger(RelayerPool.class);
    private static final Duration WATCH_PAUSE = Duration.ofSeconds(5);

    private final EvmNodes nodes;
    private final Map<String, List<KeyIdentity>> keys = new ConcurrentHashMap<>();
    private final Map<String, Reading> readings = new ConcurrentHashMap<>();

    RelayerPool(EvmNodes nodes) {
        this.nodes = nodes;
    }

    private record Reading(Instant at, boolean deployed, Map<KeyIdentity, BigInteger> balances) {}

    /** {@code balance} is in wei, and absent until the node has answered. */
    record Listing(String network, String address, @Nullable String balance) {}

    void start(
            @Observes StartupEvent startup,
            Settings settings,
            RelayerKeys store,
            Vertx vertx,
            BackgroundLoops loops,
            MeterRegistry metrics) {
        for (Network network : settings.networks()) {
            SendingSettings.Relayer relayer = network.relayer();
            if (relayer != null) {
                keys.put(
                        network.id(),
                        Contexts.<List<KeyIdentity>>isolated(vertx, () -> store.loadOrCreate(network, relayer.keys()))
                                .await()
                                .atMost(Duration.ofMinutes(1)));
                keysOf(network).forEach(key -> watch(network, key, metrics));
                loops.start(
                        "Watching the relayers of " + network,
                        WATCH_PAUSE,
                        () -> read(network).replaceWith(false));
            }
        }
    }

    /** Never empty: it fails with PAYMASTER_ERROR instead. */
    public Uni<List<KeyIdentity>> funded(Network network) {
        Reading last = readings.get(network.id());
        boolean fresh = last != null && last.at().plus(network.pollInterval()).isAfter(Instant.now());
        return (last != null && fresh ? Uni.createFrom().item(last) : read(network)).map(reading -> {
            if (!reading.deployed()) {
                throw unavailable("The account contract is not deployed at this network's relayer.delegate.");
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

    List<Listing> list(Network network) {
        return keysOf(network).stream()
                .map(key -> new Listing(
                        network.name(),
                        key.address(),
                        balance(network, key).map(BigInteger::toString).orElse(null)))
                .toList();
    }

    private Uni<Reading> read(Network network) {
        List<KeyIdentity> pool = keysOf(network);
        List<RpcRequest> requests = new ArrayList<>();
        pool.forEach(key -> requests.add(RpcRequest.of("eth_getBalance", key.address(), "latest")));
        requests.add(RpcRequest.of("eth_getCode", settingsOf(network).delegate(), "latest"));
        return Batches.send(nodes.require(network), requests).map(results -> {
            Map<KeyIdentity, BigInteger> balances = new HashMap<>();
            for (int i = 0; i < pool.size(); i++) {
                balances.put(pool.get(i), Quantity.parse(results.get(i).value()));
            }
            // Wallets hand this code all their authority, so it must be exactly the code that was reviewed.
            boolean deployed = Quantity.bytes(results.get(pool.size()).value()).equals(KeysteadAccount.runtimeCode());
            var reading = new Reading(Instant.now(), deployed, balances);
            Reading before = readings.put(network.id(), reading);
            if (!deployed && (before == null || before.deployed())) {
                LOG.errorf("relayer.delegate of %s does not hold the account contract, so nothing is relayed", network);
            }
            return reading;
        });
    }

    private void watch(Network network, KeyIdentity key, MeterRegistry metrics) {
        Gauge.builder(
                        "keystead.relayer.balance",
                        () -> balance(network, key)
                                .map(wei -> new BigDecimal(wei, Network.NATIVE_DECIMALS).doubleValue())
                                .orElse(Double.NaN))
                .tags("network", network.name(), "address", key.address())
                .register(metrics);
        Gauge.builder(
                        "keystead.relayer.low",
                        () -> isLow(network, balance(network, key).orElse(null)) ? 1 : 0)
                .tags("network", network.name(), "address", key.address())
                .register(metrics);
    }

    private Optional<BigInteger> balance(Network network, KeyIdentity key) {
        return Optional.ofNullable(readings.get(network.id()))
                .map(reading -> reading.balances().get(key));
    }

    private List<KeyIdentity> keysOf(Network network) {
        return keys.getOrDefault(network.id(), List.of());
    }

    private static boolean isLow(Network network, @Nullable BigInteger wei) {
        return wei == null
                || wei.signum() == 0
                || new BigDecimal(wei, Network.NATIVE_DECIMALS)
                                .compareTo(settingsOf(network).minBalance())
                        < 0;
    }

    private static SendingSettings.Relayer settingsOf(Network network) {
        return Optional.ofNullable(network.relayer())
                .orElseThrow(() -> unavailable("This network no longer has a relayer."));
    }

    private static ApiException unavailable(String message) {
        return new ApiException(ErrorCode.WALLET_PROVIDER_ERROR, Reason.PAYMASTER_ERROR, message).withStatus(503);
    }
}
