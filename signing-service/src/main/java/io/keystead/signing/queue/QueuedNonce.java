package io.keystead.signing.queue;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of an account's queue: a nonce that has been signed for, and is not yet confirmed.
 *
 * @param txnId null when the entry tops up a relayer, or only fills a gap
 * @param draft the unsigned work, as its chain family stores it
 * @param raw the signed bytes of the last attempt
 * @param taken when the chain first showed the nonce as used by something that is not known to be an attempt
 * @param broadcast when a node last answered to {@code raw}
 * @param searchedTo while the nonce is taken, the last block that is known to hold none of the attempts
 */
public record QueuedNonce(
        long nonce,
        @Nullable UUID txnId,
        String draft,
        String raw,
        List<Attempt> attempts,
        BroadcastResult answer,
        @Nullable Instant refusedSince,
        @Nullable Inclusion inclusion,
        @Nullable Observation taken,
        @Nullable Observation broadcast,
        @Nullable Long searchedTo) {

    public record Observation(Instant time, long block) {}

    public static QueuedNonce of(long nonce, @Nullable UUID txnId, String draft, String raw, Attempt first) {
        return new QueuedNonce(
                nonce, txnId, draft, raw, List.of(first), BroadcastResult.NONE, null, null, null, null, null);
    }

    public Attempt last() {
        return attempts.get(attempts.size() - 1);
    }

    /** Nodes refuse even the no-op that would free this nonce, as they do when the account is empty. */
    public boolean isUnusable() {
        return last().noOp() && answer == BroadcastResult.REFUSED;
    }

    public QueuedNonce replacedBy(String newRaw, Attempt attempt) {
        List<Attempt> all = Stream.concat(attempts.stream(), Stream.of(attempt)).toList();
        return new QueuedNonce(nonce, txnId, draft, newRaw, all, BroadcastResult.NONE, null, null, null, null, null);
    }

    public QueuedNonce answered(BroadcastResult latest, Instant now, long head) {
        Instant since = latest == BroadcastResult.REFUSED ? Objects.requireNonNullElse(refusedSince, now) : null;
        return new QueuedNonce(
                nonce,
                txnId,
                draft,
                raw,
                attempts,
                latest,
                since,
                inclusion,
                taken,
                new Observation(now, head),
                searchedTo);
    }

    public QueuedNonce includedAs(Inclusion found) {
        return new QueuedNonce(nonce, txnId, draft, raw, attempts, answer, null, found, null, broadcast, null);
    }

    public QueuedNonce seenTaken(Observation observation) {
        return new QueuedNonce(
                nonce, txnId, draft, raw, attempts, answer, null, null, observation, broadcast, searchedTo);
    }

    public QueuedNonce searchedUpTo(long block) {
        return new QueuedNonce(nonce, txnId, draft, raw, attempts, answer, null, null, taken, broadcast, block);
    }

    public QueuedNonce reopened() {
        return new QueuedNonce(nonce, txnId, draft, raw, attempts, BroadcastResult.NONE, null, null, null, null, null);
    }
}
