package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.model.KeyIdentity;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** The gauges of one network's relayers and funding key. Amounts are in whole tokens. */
final class RelayerMetrics {
    private final MeterRegistry registry;
    private final NetworkRelayers relayers;
    private final Set<KeyIdentity> shown = new HashSet<>();

    RelayerMetrics(MeterRegistry registry, NetworkRelayers relayers) {
        this.registry = registry;
        this.relayers = relayers;
        Tags tags = Tags.of("network", relayers.network.name());
        KeyIdentity key = relayers.fundingKey;
        gauge("keystead.funding.low", tags, () -> key != null && relayers.balances.isLow(key) ? 1 : 0);
        gauge(
                "keystead.funding.limited",
                tags,
                () -> relayers.leftOfDailyLimit().compareTo(relayers.thresholds.target()) < 0 ? 1 : 0);
        if (key != null) {
            gauge("keystead.funding.balance", tags.and("address", key.address()), () -> balanceOf(key));
            gauge("keystead.funding.limit.left", tags, () -> inWholeTokens(relayers.leftOfDailyLimit()));
        }
        showNewRelayers();
    }

    synchronized void showNewRelayers() {
        for (KeyIdentity key : relayers.keys()) {
            if (shown.add(key)) {
                Tags tags = Tags.of("network", relayers.network.name(), "address", key.address());
                gauge("keystead.relayer.balance", tags, () -> balanceOf(key));
                gauge("keystead.relayer.low", tags, () -> relayers.balances.isLow(key) ? 1 : 0);
            }
        }
    }

    private void gauge(String name, Tags tags, Supplier<Number> value) {
        Gauge.builder(name, value).tags(tags).register(registry);
    }

    private double balanceOf(KeyIdentity key) {
        return relayers.balances.of(key).map(RelayerMetrics::inWholeTokens).orElse(Double.NaN);
    }

    private static double inWholeTokens(BigInteger amount) {
        return new BigDecimal(amount, AnyNetwork.NATIVE_DECIMALS).doubleValue();
    }
}
