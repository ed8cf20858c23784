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

/** Decides each nonce's next step. It never moves a transaction to another nonce, which is why nothing is paid twice. */
public record Planner(int confirmations, Duration bumpAfter, Duration giveUpAfter) {
    /** Paying above the market rarely helps, so it is tried only this often. */
    private static final int ATTEMPTS_AT_MARKET = 8;

    private static final int MAX_FILLS_AT_ONCE = 16;

    /** {@code entries} are in nonce order. */
    public List<Step> plan(List<QueuedNonce> entries, ChainView chain, Instant now) {
        return Stream.concat(
                        gaps(entries, chain, now), entries.stream().flatMap(entry -> next(entry, chain, now).stream()))
                .toList();
    }

    public boolean isFinal(long block, long head) {
        return head - block + 1 >= confirmations;
    }

    private Optional<Step> next(QueuedNonce entry, ChainView chain, Instant now) {
        Inclusion inclusion = chain.inclusions().get(entry.nonce());
        if (inclusion != null) {
            if (isFinal(inclusion.block(), chain.head())) {
                return Optional.of(new Step.Finish(entry, inclusion));
            }
            return when(!inclusion.equals(entry.inclusion()), new Step.Include(entry, inclusion));
        }
        boolean used = entry.nonce() < chain.minedNonce();
        if (entry.inclusion() != null || (entry.taken() != null && !used)) {
            return Optional.of(new Step.Reopen(entry));
        }
        if (!used) {
            return push(entry, chain, now);
        }
        if (entry.taken() == null) {
            return Optional.of(new Step.Suspect(entry));
        }
        return when(
                isFinal(entry.taken().block(), chain.head())
                        && hasPassed(entry.taken().time(), giveUpAfter, now),
                new Step.Investigate(entry));
    }

    private Optional<Step> push(QueuedNonce entry, ChainView chain, Instant now) {
        Attempt last = entry.last();
        boolean isNext = entry.nonce() == chain.minedNonce();
        if (isNext
                && !last.noOp()
                && entry.refusedSince() != null
                && hasPassed(entry.refusedSince(), giveUpAfter, now)) {
            return Optional.of(new Step.Replace(entry, chain.market(), true));
        }
        boolean overdue = hasPassed(last.signedAt(), bumpAfter, now);
        boolean passedOver = isNext
                && chain.head() > last.signedAtBlock()
                && entry.attempts().size() < ATTEMPTS_AT_MARKET;
        boolean priceMatters = entry.answer() == BroadcastResult.UNDERPRICED
                || (entry.answer() == BroadcastResult.ACCEPTED
                        && (passedOver || last.price().isBelow(chain.market())));
        if (overdue && priceMatters) {
            Optional<Price> higher = last.price()
                    .replacement(chain.market(), chain.ceilings().getOrDefault(entry.nonce(), BigInteger.ZERO));
            if (higher.isPresent()) {
                return Optional.of(new Step.Replace(entry, higher.get(), last.noOp()));
            }
        }
        boolean pooled = entry.answer() == BroadcastResult.ACCEPTED && entry.nonce() < chain.pooledNonce();
        return when(overdue || !pooled, new Step.Rebroadcast(entry));
    }

    /** Fills missing nonces. If the node's pool has that nonce, it is someone else's transaction, which gets more time to be mined. */
    private Stream<Step> gaps(List<QueuedNonce> entries, ChainView chain, Instant now) {
        Optional<QueuedNonce> blocked = entries.stream()
                .filter(entry -> entry.nonce() > chain.minedNonce()
                        && entry.inclusion() == null
                        && !chain.inclusions().containsKey(entry.nonce()))
                .reduce((lower, higher) -> lower);
        if (blocked.isEmpty()) {
            return Stream.empty();
        }
        Set<Long> held = entries.stream().map(QueuedNonce::nonce).collect(Collectors.toSet());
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
