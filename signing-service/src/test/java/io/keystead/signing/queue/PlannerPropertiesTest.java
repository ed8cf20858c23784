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
        for (int round = 0; round < 400 && !world.slots.isEmpty(); round++) {
            List.of(Happening.FEES_FALL, Happening.PASS, Happening.BLOCK).forEach(world::happen);
        }

        assertThat(world.slots).as("stuck").isEmpty();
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
        final NavigableMap<Long, Slot> slots = new TreeMap<>();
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
            for (Step step : PLANNER.plan(List.copyOf(slots.values()), view(), now)) {
                Slot toSend = apply(step);
                if (toSend != null) {
                    slots.put(toSend.nonce(), reachesNode ? toSend.answered(broadcast(toSend), now) : toSend);
                }
            }
        }

        private Slot apply(Step step) {
            if (step instanceof Step.Replace replace) {
                assertThat(replace.price().max()).isLessThanOrEqualTo(CAP);
                assertThat(outbids(replace.price(), replace.slot().last().price()))
                        .isTrue();
                return replace.slot().replacedBy("", attempt(replace.price(), replace.noOp()));
            } else if (step instanceof Step.FillGap gap) {
                assertThat(slots).doesNotContainKey(gap.nonce());
                return open(gap.nonce(), null);
            } else if (step instanceof Step.Rebroadcast again) {
                return again.slot();
            } else if (step instanceof Step.Reopen reopen) {
                return reopen.slot().reopened();
            } else if (step instanceof Step.Include include) {
                slots.put(include.slot().nonce(), include.slot().includedAs(include.inclusion()));
            } else if (step instanceof Step.Suspect suspect) {
                slots.put(suspect.slot().nonce(), suspect.slot().seenTaken(new Slot.Sighting(now, blocks.size())));
            } else if (step instanceof Step.Finish finish) {
                Optional.ofNullable(slots.remove(finish.slot().nonce()).txnId()).ifPresent(reportedPaid::add);
            } else if (slots.remove(((Step.Investigate) step).slot().nonce()).txnId() != null) {
                reportedLost++;
            }
            return null;
        }

        private Slot open(long nonce, UUID payment) {
            Slot slot = Slot.of(nonce, payment, "", "", attempt(market(), payment == null));
            slots.put(nonce, slot);
            nextNonce = Math.max(nextNonce, nonce + 1);
            return slot;
        }

        private Answer broadcast(Slot slot) {
            Attempt last = slot.last();
            Sent rival = pool.get(slot.nonce());
            if (slot.nonce() < minedNonce()) {
                return Answer.DEFERRED;
            }
            if (rival != null && !rival.hash().equals(last.hash()) && !outbids(last.price(), rival.price())) {
                return Answer.UNDERPRICED;
            }
            pool.put(
                    slot.nonce(), new Sent(last.hash(), slot.nonce(), last.price(), last.noOp() ? null : slot.txnId()));
            return Answer.ACCEPTED;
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
                    Slot slot = slots.get(sent.nonce());
                    if (slot != null
                            && slot.attempts().stream()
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
                    slots.keySet().stream().collect(Collectors.toMap(nonce -> nonce, nonce -> CAP)));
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
