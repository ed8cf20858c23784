package io.keystead.signing.sending.relayers;

import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What this replica knows of the balances of one network's relayers and funding key. Each balance costs one node call. Calls
 * are earned at one a second, and at most one for each account can be saved up.
 */
final class Balances {
    /** Work is accepted only while some relayer was seen with funds this recently. */
    private static final Duration FRESH = Duration.ofSeconds(5);

    private static final Duration BUSY_PAUSE = Duration.ofSeconds(2);
    private static final Duration IDLE_PAUSE = Duration.ofSeconds(20);

    /** An account that is low is the likelier to have changed, so its reading ages this many times as fast. */
    private static final int LOW_WEIGHT = 4;

    private record Reading(BigInteger amount, Instant at) {}

    private final InstantSource clock;
    private final Function<List<KeyIdentity>, Uni<List<BigInteger>>> node;
    private final Thresholds thresholds;
    private final @Nullable KeyIdentity fundingKey;
    private final Map<KeyIdentity, Reading> readings = new ConcurrentHashMap<>();
    private final SharedWork<Void> search = new SharedWork<>(this::findFunded);
    private volatile List<KeyIdentity> relayers = List.of();
    private Instant callsSpentUntil = Instant.EPOCH;
    private Instant lastSweep = Instant.EPOCH;

    Balances(
            InstantSource clock,
            Function<List<KeyIdentity>, Uni<List<BigInteger>>> node,
            Thresholds thresholds,
            @Nullable KeyIdentity fundingKey) {
        this.clock = clock;
        this.node = node;
        this.thresholds = thresholds;
        this.fundingKey = fundingKey;
    }

    void track(List<KeyIdentity> all) {
        relayers = all;
    }

    Optional<BigInteger> of(KeyIdentity key) {
        return Optional.ofNullable(readings.get(key)).map(Reading::amount);
    }

    /** The funding key is low if it could not fill an empty relayer. An account that was never read is low. */
    boolean isLow(KeyIdentity key) {
        BigInteger enough = key.equals(fundingKey) ? thresholds.target() : thresholds.minimum();
        return of(key).filter(amount -> amount.compareTo(enough) >= 0).isEmpty();
    }

    /** {@code at} is when the node was asked, so that a slow answer does not replace a later one. */
    void note(KeyIdentity key, BigInteger amount, Instant at) {
        readings.merge(key, new Reading(amount, at), (old, next) -> next.at().isBefore(old.at()) ? old : next);
    }

    /** Empty only after the node has been asked again, which can take a second. */
    Uni<List<KeyIdentity>> funded() {
        if (!hasFreshFunded()) {
            return search.join()
                    .onFailure(failure -> !believedFunded().isEmpty())
                    .recoverWithNull()
                    .map(done -> believedFunded());
        }
        if (startSweep(BUSY_PAUSE)) {
            // Nobody waits for it. A node that stays down is reported by the callers' own requests.
            readAffordable(Stream.concat(
                            stalestFirst(believedFunded().stream()).limit(1),
                            stalestFirst(accounts().filter(this::isLow))))
                    .subscribe()
                    .with(done -> {}, failure -> {});
        }
        return Uni.createFrom().item(believedFunded());
    }

    /** Keeps the metrics alive on an idle network, and notices that the operator has sent funds. */
    Uni<Void> refreshIfIdle() {
        if (!startSweep(IDLE_PAUSE)) {
            return Uni.createFrom().voidItem();
        }
        Stream<KeyIdentity> awaited =
                accounts().filter(key -> !readings.containsKey(key) || (key.equals(fundingKey) && isLow(key)));
        return readAffordable(Stream.concat(awaited, stalestFirst(accounts()).limit(1)));
    }

    /** Whatever it costs, for a caller that is about to send funds. */
    Uni<Void> read(List<KeyIdentity> keys) {
        if (keys.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Instant asked = clock.instant();
        return node.apply(keys)
                .invoke(amounts -> {
                    for (int i = 0; i < keys.size(); i++) {
                        note(keys.get(i), amounts.get(i), asked);
                    }
                })
                .replaceWithVoid();
    }

    private Uni<Void> findFunded() {
        Uni<Void> likely = believedFunded().isEmpty()
                ? Uni.createFrom().voidItem()
                : readSoon(() -> stalestFirst(believedFunded().stream()).limit(1));
        return likely.chain(
                () -> hasFreshFunded() ? Uni.createFrom().voidItem() : readSoon(() -> stalestFirst(accounts())));
    }

    /** Waits until a call is earned. If a sweep took that call meanwhile, the next one is spent ahead. */
    private Uni<Void> readSoon(Supplier<Stream<KeyIdentity>> mostUrgentFirst) {
        return nextCall().chain(() -> {
            List<KeyIdentity> wanted = mostUrgentFirst.get().toList();
            return read(wanted.stream().limit(takeCalls(1, wanted.size())).toList());
        });
    }

    private Uni<Void> readAffordable(Stream<KeyIdentity> mostUrgentFirst) {
        List<KeyIdentity> wanted = mostUrgentFirst.distinct().toList();
        return read(wanted.subList(0, takeCalls(0, wanted.size())));
    }

    private synchronized int takeCalls(int least, int wanted) {
        Instant now = clock.instant();
        Instant oldest = now.minusSeconds(accounts().count());
        Instant since = callsSpentUntil.isBefore(oldest) ? oldest : callsSpentUntil;
        int taken = (int)
                Math.max(least, Math.min(wanted, Duration.between(since, now).toSeconds()));
        callsSpentUntil = since.plusSeconds(taken);
        return taken;
    }

    /** Completes once a call has been earned. */
    private synchronized Uni<Void> nextCall() {
        Duration wait = Duration.between(clock.instant(), callsSpentUntil.plusSeconds(1));
        Uni<Void> now = Uni.createFrom().voidItem();
        return wait.isNegative() || wait.isZero() ? now : now.onItem().delayIt().by(wait);
    }

    private synchronized boolean startSweep(Duration pause) {
        boolean due = !clock.instant().isBefore(lastSweep.plus(pause));
        if (due) {
            lastSweep = clock.instant();
        }
        return due;
    }

    private boolean hasFreshFunded() {
        Instant oldest = clock.instant().minus(FRESH);
        return believedFunded().stream().anyMatch(key -> readAt(key).isAfter(oldest));
    }

    private List<KeyIdentity> believedFunded() {
        return relayers.stream().filter(key -> !isLow(key)).toList();
    }

    private Stream<KeyIdentity> accounts() {
        return Stream.concat(relayers.stream(), Stream.ofNullable(fundingKey));
    }

    private Stream<KeyIdentity> stalestFirst(Stream<KeyIdentity> keys) {
        Instant now = clock.instant();
        return keys.map(key ->
                        Map.entry(key, Duration.between(readAt(key), now).multipliedBy(isLow(key) ? LOW_WEIGHT : 1)))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey);
    }

    private Instant readAt(KeyIdentity key) {
        Reading reading = readings.get(key);
        return reading == null ? Instant.EPOCH : reading.at();
    }
}
