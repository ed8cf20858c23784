package io.keystead.signing.queue;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Decides each nonce's next step. It never moves work to another nonce, which is why nothing is paid twice. */
public record Planner(int confirmations, Duration bumpAfter, Duration giveUpAfter) {
    /** Paying above the market rarely helps, so it is tried only this often. */
    private static final int ATTEMPTS_AT_MARKET = 8;

    private static final int MAX_FILLS_AT_ONCE = 16;

    /** {@code slots} are in nonce order. */
    public List<Step> plan(List<Slot> slots, ChainView chain, Instant now) {
        return Stream.concat(gaps(slots, chain, now), slots.stream().flatMap(slot -> next(slot, chain, now).stream()))
                .toList();
    }

    public boolean isFinal(long block, long head) {
        return head - block + 1 >= confirmations;
    }

    private Optional<Step> next(Slot slot, ChainView chain, Instant now) {
        Inclusion inclusion = chain.inclusions().get(slot.nonce());
        if (inclusion != null) {
            if (isFinal(inclusion.block(), chain.head())) {
                return Optional.of(new Step.Finish(slot, inclusion));
            }
            return when(!inclusion.equals(slot.inclusion()), new Step.Include(slot, inclusion));
        }
        boolean used = slot.nonce() < chain.minedNonce();
        if (slot.inclusion() != null || (slot.taken() != null && !used)) {
            return Optional.of(new Step.Reopen(slot));
        }
        if (!used) {
            return push(slot, chain, now);
        }
        if (slot.taken() == null) {
            return Optional.of(new Step.Suspect(slot));
        }
        return when(
                isFinal(slot.taken().block(), chain.head())
                        && hasPassed(slot.taken().time(), giveUpAfter, now),
                new Step.Investigate(slot));
    }

    private Optional<Step> push(Slot slot, ChainView chain, Instant now) {
        Attempt last = slot.last();
        boolean isNext = slot.nonce() == chain.minedNonce();
        if (isNext && !last.noOp() && slot.refusedSince() != null && hasPassed(slot.refusedSince(), giveUpAfter, now)) {
            return Optional.of(new Step.Replace(slot, chain.market(), true));
        }
        boolean overdue = hasPassed(last.signedAt(), bumpAfter, now);
        boolean passedOver =
                isNext && chain.head() > last.signedAtBlock() && slot.attempts().size() < ATTEMPTS_AT_MARKET;
        boolean priceMatters = slot.answer() == Answer.UNDERPRICED
                || (slot.answer() == Answer.ACCEPTED
                        && (passedOver || last.price().isBelow(chain.market())));
        if (overdue && priceMatters) {
            Optional<Price> higher = last.price()
                    .replacement(chain.market(), chain.ceilings().getOrDefault(slot.nonce(), BigInteger.ZERO));
            if (higher.isPresent()) {
                return Optional.of(new Step.Replace(slot, higher.get(), last.noOp()));
            }
        }
        boolean pooled = slot.answer() == Answer.ACCEPTED && slot.nonce() < chain.pooledNonce();
        return when(overdue || !pooled, new Step.Rebroadcast(slot));
    }

    /** A gap that the pool covers holds someone else's transaction, which gets longer before it is displaced. */
    private Stream<Step> gaps(List<Slot> slots, ChainView chain, Instant now) {
        Optional<Slot> blocked = slots.stream()
                .filter(slot -> slot.nonce() > chain.minedNonce()
                        && slot.inclusion() == null
                        && !chain.inclusions().containsKey(slot.nonce()))
                .reduce((lower, higher) -> lower);
        if (blocked.isEmpty()) {
            return Stream.empty();
        }
        Set<Long> held = slots.stream().map(Slot::nonce).collect(Collectors.toSet());
        Instant waitingSince = blocked.get().attempts().get(0).signedAt();
        return LongStream.range(chain.minedNonce(), blocked.get().nonce())
                .limit(MAX_FILLS_AT_ONCE)
                .filter(nonce -> !held.contains(nonce))
                .filter(nonce -> hasPassed(waitingSince, nonce < chain.pooledNonce() ? giveUpAfter : bumpAfter, now))
                .mapToObj(nonce -> new Step.FillGap(nonce, chain.market()));
    }

    private static boolean hasPassed(Instant start, Duration wait, Instant now) {
        return !now.isBefore(start.plus(wait));
    }

    private static Optional<Step> when(boolean condition, Step step) {
        return condition ? Optional.of(step) : Optional.empty();
    }
}
