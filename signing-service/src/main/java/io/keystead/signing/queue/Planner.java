package io.keystead.signing.queue;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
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
    private static final Duration FIRST_RETRY = Duration.ofSeconds(1);

    /** {@code entries} are in nonce order. */
    public List<Step> plan(List<QueuedNonce> entries, ChainView chain, Instant now) {
        return Stream.concat(
                        gaps(entries, chain, now), entries.stream().flatMap(entry -> next(entry, chain, now).stream()))
                .toList();
    }

    private boolean isConfirmed(long block, long head) {
        return head - block + 1 >= confirmations;
    }

    /** The step for an entry that is in a block of the chain, which needs nothing else to be known of the account. */
    public Optional<Step> mined(QueuedNonce entry, Inclusion inclusion, long head) {
        return isConfirmed(inclusion.block(), head)
                ? Optional.of(new Step.Finish(entry, inclusion))
                : when(!inclusion.equals(entry.inclusion()), new Step.Include(entry, inclusion));
    }

    /** False for an entry in no block that a node has taken lately, since only a block can change that. */
    public boolean needsAttention(QueuedNonce entry, Instant now) {
        return entry.answer() != BroadcastResult.ACCEPTED
                || entry.taken() != null
                || hasPassed(entry.last().signedAt(), bumpAfter, now);
    }

    /** When an entry in no block should be looked at again, if no block wakes its queue first. */
    public Duration untilNextCheck(QueuedNonce entry, Instant now) {
        if (entry.taken() != null) {
            return backoff(entry.taken().time(), now);
        }
        Instant signedAt = entry.last().signedAt();
        if (entry.isUnusable() && hasPassed(signedAt, giveUpAfter, now)) {
            // The account is probably empty, and its owner's next payment wakes the queue.
            return Collections.min(List.of(Duration.between(signedAt, now), Duration.ofDays(1)));
        }
        Duration untilBump =
                hasPassed(signedAt, bumpAfter, now) ? bumpAfter : Duration.between(now, signedAt.plus(bumpAfter));
        return entry.answer() == BroadcastResult.ACCEPTED
                ? untilBump
                : Collections.min(List.of(untilBump, backoff(signedAt, now)));
    }

    /** As long again as the trouble has lasted, so that tries grow rarer, but never longer than {@code bumpAfter}. */
    public Duration backoff(Instant since, Instant now) {
        return Collections.min(List.of(bumpAfter, Collections.max(List.of(FIRST_RETRY, Duration.between(since, now)))));
    }

    private Optional<Step> next(QueuedNonce entry, ChainView chain, Instant now) {
        Inclusion inclusion = chain.inclusions().get(entry.nonce());
        if (inclusion != null) {
            return mined(entry, inclusion, chain.head());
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
                isConfirmed(entry.taken().block(), chain.head())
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
        return when(isWorthSendingAgain(entry, chain, overdue, now), new Step.Rebroadcast(entry));
    }

    private boolean isWorthSendingAgain(QueuedNonce entry, ChainView chain, boolean overdue, Instant now) {
        QueuedNonce.Observation sent = entry.broadcast();
        if (sent == null || entry.answer() == BroadcastResult.NONE) {
            return true;
        }
        boolean rested = hasPassed(sent.time(), backoff(entry.last().signedAt(), sent.time()), now);
        if (entry.answer() != BroadcastResult.ACCEPTED) {
            return rested || (entry.answer() == BroadcastResult.DEFERRED && chain.head() > sent.block());
        }
        if (entry.nonce() < chain.pooledNonce()) {
            // What the pool holds for this nonce may be someone else's transaction, which only a broadcast shows.
            return rested && overdue && entry.nonce() == chain.minedNonce();
        }
        // Some nodes show no pool, so a transaction counts as lost only once blocks have come without it.
        return rested && (overdue || chain.head() > sent.block() + 1);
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
