package io.keystead.signing.sending.relayers;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.SendingSettings;
import io.keystead.signing.limits.FundingLimit;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One network's relayers as this replica sees them. It adds keys when the load calls for more and there are funds for them. */
final class NetworkRelayers {
    private static final Logger LOG = Logger.getLogger(NetworkRelayers.class);
    private static final Duration IDLE_COUNT_PAUSE = Duration.ofSeconds(5);
    private static final Duration FAULT_LASTS = Duration.ofSeconds(1);
    private static final Duration NO_FAULT_LASTS = Duration.ofMinutes(10);

    record Services(RelayerKeys store, FundingLimit limit, ChainFamilies chains, Vertx vertx) {}

    private record Checked(Optional<String> fault, Instant until) {}

    final AnyNetwork network;
    final Thresholds thresholds;
    final @Nullable KeyIdentity fundingKey;
    final Balances balances;

    private final SendingSettings.Relayers settings;
    private final Services services;
    private final Backlogs backlogs = new Backlogs();
    private final SharedWork<Optional<String>> faultCheck = new SharedWork<>(this::checkFault);
    private volatile List<KeyIdentity> keys = List.of();
    private volatile @Nullable Checked checked;
    private volatile BigInteger leftOfDailyLimit = BigInteger.ZERO;
    private volatile Instant countAgainAt = Instant.EPOCH;

    NetworkRelayers(AnyNetwork network, @Nullable KeyIdentity fundingKey, Services services) {
        this.network = network;
        this.fundingKey = fundingKey;
        this.services = services;
        this.settings = requireNonNull(network.relayer());
        this.thresholds = Thresholds.of(settings);
        this.balances = new Balances(
                InstantSource.system(),
                accounts -> Contexts.resumeHere(Contexts.isolated(
                        services.vertx(), () -> services.chains().of(network).balances(network, accounts))),
                thresholds,
                fundingKey);
    }

    List<KeyIdentity> keys() {
        return keys;
    }

    BigInteger leftOfDailyLimit() {
        return leftOfDailyLimit;
    }

    /** What top-ups could send now, as far as this replica knows. */
    BigInteger available() {
        return fundingKey == null
                ? BigInteger.ZERO
                : balances.of(fundingKey).orElse(BigInteger.ZERO).min(leftOfDailyLimit);
    }

    /** Why nothing can be relayed, whatever the balances are. */
    Uni<Optional<String>> fault() {
        Checked last = checked;
        return last != null && last.until().isAfter(Instant.now())
                ? Uni.createFrom().item(last.fault())
                : faultCheck.join();
    }

    KeyIdentity assign(List<KeyIdentity> funded) {
        countAgainAt = Instant.EPOCH;
        return backlogs.assignLeastLoaded(funded);
    }

    Uni<Void> readNodeIfIdle() {
        return balances.refreshIfIdle()
                .call(() -> checked == null ? fault() : Uni.createFrom().voidItem());
    }

    /** Learns of keys that other replicas have added, and of every relayer's backlog. */
    Uni<Void> countIfDue() {
        if (countAgainAt.isAfter(Instant.now())) {
            return Uni.createFrom().voidItem();
        }
        countAgainAt = Instant.now().plus(IDLE_COUNT_PAUSE);
        Uni<?> limit = fundingKey == null
                ? Uni.createFrom().voidItem()
                : services.limit().left(network, fundingKey).invoke(left -> leftOfDailyLimit = left);
        return limit.chain(this::count).chain(this::growTo);
    }

    private Uni<Integer> count() {
        return services.store().backlogs(network, settings.mostKeys()).map(counted -> {
            keys = counted.stream().map(RelayerKeys.Backlog::relayer).toList();
            balances.track(keys);
            if (counted.stream().anyMatch(backlog -> backlog.orders() > 0)) {
                countAgainAt = Instant.EPOCH;
            }
            return backlogs.update(counted);
        });
    }

    private Uni<Void> growTo(int calledFor) {
        int most = Math.min(calledFor, settings.mostKeys());
        if (most <= keys.size() || keys.stream().anyMatch(balances::isLow)) {
            return Uni.createFrom().voidItem();
        }
        BigInteger affordable = available().divide(thresholds.target());
        int wanted = keys.size()
                + affordable.min(BigInteger.valueOf(most - keys.size())).intValue();
        if (wanted == keys.size()) {
            return Uni.createFrom().voidItem();
        }
        LOG.infof("Every relayer of %s has a long backlog, so there will be %d of them.", network, wanted);
        return Contexts.<Void>aside(() -> services.store().createUpTo(network, wanted))
                .call(this::count);
    }

    private Uni<Optional<String>> checkFault() {
        return Contexts.<Optional<String>>isolated(
                        services.vertx(), () -> services.chains().of(network).relayerFault(network))
                .invoke(fault -> {
                    Checked before = checked;
                    checked = new Checked(fault, Instant.now().plus(fault.isPresent() ? FAULT_LASTS : NO_FAULT_LASTS));
                    if (fault.isPresent() && (before == null || before.fault().isEmpty())) {
                        LOG.errorf("Nothing is relayed on %s. %s", network, fault.get());
                    }
                });
    }
}
