package io.keystead.signing.queue;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A nonce that is taken and not yet final.
 *
 * @param txnId null when the slot only fills a gap
 * @param draft the unsigned work, in the chain driver's form
 * @param raw the signed bytes of the last attempt
 * @param taken when the chain first showed the nonce as used by something that is not known to be an attempt
 */
public record Slot(
        long nonce,
        @Nullable UUID txnId,
        String draft,
        String raw,
        List<Attempt> attempts,
        Answer answer,
        @Nullable Instant refusedSince,
        @Nullable Inclusion inclusion,
        @Nullable Sighting taken) {

    public record Sighting(Instant time, long block) {}

    public static Slot of(long nonce, @Nullable UUID txnId, String draft, String raw, Attempt first) {
        return new Slot(nonce, txnId, draft, raw, List.of(first), Answer.NONE, null, null, null);
    }

    public Attempt last() {
        return attempts.get(attempts.size() - 1);
    }

    /** Nodes refuse even the no-op that would free this nonce, as they do when the account is empty. */
    public boolean isStranded() {
        return last().noOp() && answer == Answer.REFUSED;
    }

    public Slot replacedBy(String newRaw, Attempt attempt) {
        List<Attempt> all = Stream.concat(attempts.stream(), Stream.of(attempt)).toList();
        return new Slot(nonce, txnId, draft, newRaw, all, Answer.NONE, null, null, null);
    }

    public Slot answered(Answer latest, Instant now) {
        Instant since = latest == Answer.REFUSED ? Objects.requireNonNullElse(refusedSince, now) : null;
        return new Slot(nonce, txnId, draft, raw, attempts, latest, since, inclusion, taken);
    }

    public Slot includedAs(Inclusion found) {
        return new Slot(nonce, txnId, draft, raw, attempts, answer, null, found, null);
    }

    public Slot seenTaken(Sighting sighting) {
        return new Slot(nonce, txnId, draft, raw, attempts, answer, null, null, sighting);
    }

    public Slot reopened() {
        return new Slot(nonce, txnId, draft, raw, attempts, Answer.NONE, null, null, null);
    }
}
