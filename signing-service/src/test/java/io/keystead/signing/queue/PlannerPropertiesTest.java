package io.keystead.signing.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Runs the planner against a model of a node that loses, evicts, reorganises and reprices at random. */
class PlannerPropertiesTest {
    private static final int CONFIRMATIONS = 3;
    private static final BigInteger CAP = BigInteger.valueOf(1000);
    private static final Planner PLANNER = new Planner(CONFIRMATIONS, Duration.ofSeconds(3), Duration.ofSeconds(20));

    enum Happening {
        PAYMENT,
        PASS,
        PASS_WITH_LOST_BROADCASTS,
        BLOCK,
        EVICTION,
        REORG,
        FEES_RISE,
        FEES_FALL,
        OUTSIDE_TRANSACTION,
        SKIPPED_NONCE
    }

    @Property(tries = 400, seed = "4")
    void everyPaymentEndsAndIsOnChainExactlyWhenItIsReportedSo(
            @ForAll @Size(min = 20, max = 150) List<Happening> story) {
        var world = new World();

        story.forEach(world::happen);
        for (int round = 0; round < 400 && !world.entries.isEmpty(); round++) {
            List.of(Happening.FEES_FALL, Happening.PASS, Happening.BLOCK).forEach(world::happen);
        }

        assertThat(world.entries).as("stuck").isEmpty();
        assertThat(world.mined().map(Sent::payment).filter(Objects::nonNull))
                .containsExactlyInAnyOrderElementsOf(world.reportedPaid);
        assertThat(world.reportedPaid.size() + world.reportedLost).isEqualTo(world.accepted);
    }

    @Property(seed = "4")
    void aReplacementRaisesBothFieldsByMoreThanATenthOrIsNotMade(
            @ForAll @IntRange(max = 2000) int max,
            @ForAll @IntRange(max = 2000) int tip,
            @ForAll @IntRange(max = 2000) int market,
            @ForAll @IntRange(max = 2000) int ceiling) {
        Price last = price(max, tip);

        Optional<Price> next = last.replacement(price(market, market / 10), BigInteger.valueOf(ceiling));

        assertThat(next.isPresent() || ceiling <= max * 1.125 + 1).isTrue();
        next.ifPresent(offer -> {
            assertThat(outbids(offer, last)).isTrue();
            assertThat(offer.max().intValue()).isBetween(offer.tip().intValue(), ceiling);
        });
    }

    private static Price price(long max, long tip) {
        return new Price(BigInteger.valueOf(max), BigInteger.valueOf(tip));
    }

    private static boolean outbids(Price next, Price last) {
        return next.max().longValue() * 10 > last.max().longValue() * 11
                && next.tip().longValue() * 10 > last.tip().longValue() * 11;
    }

    private record Sent(String hash, long nonce, Price price, UUID payment) {}

    private record Block(String hash, List<Sent> transactions) {}

    private static final class World {
        final NavigableMap<Long, QueuedNonce> entries = new TreeMap<>();
        final List<UUID> reportedPaid = new ArrayList<>();
        final Map<Long, Sent> pool = new HashMap<>();
        final List<Block> blocks = new ArrayList<>();
        int reportedLost;
        int accepted;
        int finalBlocks;
        int names;
        long nextNonce;
        long baseFee = 10;
        Instant now = Instant.EPOCH;

        void happen(Happening happening) {
            now = now.plusSeconds(1);
            switch (happening) {
                case PAYMENT -> open(Math.max(nextNonce, pooledNonce()), new UUID(0, ++accepted));
                case PASS -> pass(true);
                case PASS_WITH_LOST_BROADCASTS -> pass(false);
                case BLOCK -> mine();
                case EVICTION -> pool.clear();
                case REORG -> reorganise();
                case FEES_RISE -> baseFee = Math.min(5000, baseFee * 3);
                case FEES_FALL -> baseFee = Math.max(10, baseFee / 3);
                case OUTSIDE_TRANSACTION ->
                    pool.put(minedNonce(), new Sent("outside", minedNonce(), price(9999, 9999), null));
                case SKIPPED_NONCE -> nextNonce++;
            }
        }

        Stream<Sent> mined() {
            return blocks.stream().flatMap(block -> block.transactions().stream());
        }

        private void pass(boolean reachesNode) {
            for (Step step : PLANNER.plan(List.copyOf(entries.values()), view(), now)) {
                QueuedNonce toSend = apply(step);
                if (toSend != null) {
                    entries.put(
                            toSend.nonce(),
                            reachesNode ? toSend.answered(broadcast(toSend), now, blocks.size()) : toSend);
                }
            }
        }

        private QueuedNonce apply(Step step) {
            if (step instanceof Step.Replace replace) {
                assertThat(replace.price().max()).isLessThanOrEqualTo(CAP);
                assertThat(outbids(replace.price(), replace.entry().last().price()))
                        .isTrue();
                return replace.entry().replacedBy("", attempt(replace.price(), replace.noOp()));
            } else if (step instanceof Step.FillGap gap) {
                assertThat(entries).doesNotContainKey(gap.nonce());
                return open(gap.nonce(), null);
            } else if (step instanceof Step.Rebroadcast again) {
                return again.entry();
            } else if (step instanceof Step.Reopen reopen) {
                return reopen.entry().reopened();
            } else if (step instanceof Step.Include include) {
                entries.put(include.entry().nonce(), include.entry().includedAs(include.inclusion()));
            } else if (step instanceof Step.Suspect suspect) {
                entries.put(
                        suspect.entry().nonce(),
                        suspect.entry().seenTaken(new QueuedNonce.Observation(now, blocks.size())));
            } else if (step instanceof Step.Finish finish) {
                Optional.ofNullable(entries.remove(finish.entry().nonce()).txnId())
                        .ifPresent(reportedPaid::add);
            } else if (entries.remove(((Step.Investigate) step).entry().nonce()).txnId() != null) {
                reportedLost++;
            }
            return null;
        }

        private QueuedNonce open(long nonce, UUID payment) {
            QueuedNonce entry = QueuedNonce.of(nonce, payment, "", "", attempt(market(), payment == null));
            entries.put(nonce, entry);
            nextNonce = Math.max(nextNonce, nonce + 1);
            return entry;
        }

        private BroadcastResult broadcast(QueuedNonce entry) {
            Attempt last = entry.last();
            Sent rival = pool.get(entry.nonce());
            if (entry.nonce() < minedNonce()) {
                return BroadcastResult.DEFERRED;
            }
            if (rival != null && !rival.hash().equals(last.hash()) && !outbids(last.price(), rival.price())) {
                return BroadcastResult.UNDERPRICED;
            }
            pool.put(
                    entry.nonce(),
                    new Sent(last.hash(), entry.nonce(), last.price(), last.noOp() ? null : entry.txnId()));
            return BroadcastResult.ACCEPTED;
        }

        private void mine() {
            List<Sent> taken = new ArrayList<>();
            for (long nonce = minedNonce();
                    pool.containsKey(nonce) && pool.get(nonce).price().max().longValue() >= baseFee;
                    nonce++) {
                taken.add(pool.remove(nonce));
            }
            blocks.add(new Block("block" + names++, taken));
            finalBlocks = Math.max(finalBlocks, blocks.size() - CONFIRMATIONS + 1);
        }

        /** Replaces every block that is not yet final by an empty one. */
        private void reorganise() {
            for (int i = finalBlocks; i < blocks.size(); i++) {
                blocks.set(i, new Block("block" + names++, List.of()));
            }
        }

        private ChainView view() {
            Map<Long, Inclusion> inclusions = new HashMap<>();
            for (int i = 0; i < blocks.size(); i++) {
                for (Sent sent : blocks.get(i).transactions()) {
                    QueuedNonce entry = entries.get(sent.nonce());
                    if (entry != null
                            && entry.attempts().stream()
                                    .anyMatch(attempt -> attempt.hash().equals(sent.hash()))) {
                        inclusions.put(
                                sent.nonce(),
                                new Inclusion(
                                        sent.hash(),
                                        i + 1,
                                        blocks.get(i).hash(),
                                        BigInteger.ONE,
                                        Inclusion.Effect.SUCCEEDED,
                                        null));
                    }
                }
            }
            return new ChainView(
                    blocks.size(),
                    minedNonce(),
                    pooledNonce(),
                    market(),
                    inclusions,
                    entries.keySet().stream().collect(Collectors.toMap(nonce -> nonce, nonce -> CAP)));
        }

        private Attempt attempt(Price price, boolean noOp) {
            return new Attempt("hash" + names++, price, noOp, now, blocks.size());
        }

        private Price market() {
            return price(2 * baseFee + 2, 2).cappedAt(CAP);
        }

        private long minedNonce() {
            return mined().count();
        }

        private long pooledNonce() {
            long nonce = minedNonce();
            while (pool.containsKey(nonce)) {
                nonce++;
            }
            return nonce;
        }
    }
}
