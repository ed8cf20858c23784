package io.keystead.signing.sending.family;

import io.keystead.signing.model.Failure;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a node can tell of one account's past. */
public interface History {

    /** Those of the attempts that have receipts. A receipt may be from a block that a reorg has undone. */
    Uni<List<Receipted>> receipts(List<Sought> attempts);

    /** The account's next nonce after that block. */
    Uni<Long> nonceAt(long block);

    Uni<Failure> explain(QueuedNonce entry, Inclusion failed);

    /**
     * An attempt whose receipt is wanted.
     *
     * @param seenIn the block that lists it, with all of Keystead's transactions there; null if none is known
     */
    record Sought(
            QueuedNonce entry, Attempt attempt, @Nullable Block seenIn) {}

    record Receipted(long nonce, Inclusion inclusion) {}
}
