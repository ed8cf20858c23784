package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.account.AccountVersion;
import io.keystead.evm.account.GasCosts;
import io.keystead.evm.account.RelayCosts;
import io.keystead.evm.node.EvmNode;
import io.keystead.platform.config.Network;
import io.keystead.platform.nodes.EvmNodes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What one network's fork charges and allows. It is measured on the node when first needed, and again as it ages. */
final class ChainRules {
    /** A fork takes effect while the service runs. */
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    /** One node of several may have refused the probe for a reason of its own. */
    private static final Duration LIFETIME_OF_A_NO = Duration.ofMinutes(1);

    private static final Duration FOR_GOOD = Duration.ofDays(36_500);

    private final Network network;
    private final CachedReading<GasCosts> gasCosts;
    private final CachedReading<RelayCosts> relayCosts;
    private final CachedReading<Boolean> canDelegate;
    private final CachedReading<Optional<AccountVersion>> version;

    ChainRules(Network network, EvmNode node) {
        this.network = network;
        this.gasCosts = new CachedReading<>(() -> GasCosts.measure(node), costs -> LIFETIME);
        this.relayCosts = new CachedReading<>(() -> RelayCosts.measure(node, network.chainId()), costs -> LIFETIME);
        this.canDelegate = new CachedReading<>(
                () -> RelayCosts.canDelegate(node, network.chainId()), can -> can ? FOR_GOOD : LIFETIME_OF_A_NO);
        // Wallets hand this code all their authority, so it must be exactly code that was reviewed.
        this.version = new CachedReading<>(
                () -> node.code(requireNonNull(network.relayer()).delegate()).map(AccountVersion::of),
                found -> found.isPresent() ? LIFETIME : network.pollInterval());
    }

    /** Keeps each network's rules. */
    @Singleton
    static class ByNetwork {
        private final EvmNodes nodes;
        private final Map<String, ChainRules> rules = new ConcurrentHashMap<>();

        ByNetwork(EvmNodes nodes) {
            this.nodes = nodes;
        }

        ChainRules of(Network network) {
            return rules.computeIfAbsent(network.id(), id -> new ChainRules(network, nodes.require(network)));
        }
    }

    Uni<GasCosts> gasCosts() {
        return gasCosts.get();
    }

    /** Only for a network that has a delegate. */
    Uni<RelayCosts> relayCosts() {
        return relayCosts.get();
    }

    Uni<Delegate> delegate() {
        if (network.relayer() == null) {
            return Uni.createFrom().item(Delegate.NOT_SET);
        }
        return canDelegate
                .get()
                .chain(can -> can
                        ? version.get().map(found -> found.map(Delegate::of).orElse(Delegate.NOT_DEPLOYED))
                        : Uni.createFrom().item(Delegate.NO_EIP_7702));
    }
}
