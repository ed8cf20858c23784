package io.keystead.signing.sending.family;

import io.keystead.signing.model.Failure;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/** What a node can tell of one account's past. */
public interface History {
    /** The entries' attempts that have receipts. A receipt may be from a block that a reorg has undone. */
    Uni<List<Receipted>> receipts(List<QueuedNonce> entries);

    /** Those of the blocks that are on the chain now. */
    Uni<List<BlockContents>> blocks(List<Long> numbers);

    /** The account's next nonce after that block. */
    Uni<Long> nonceAt(long block);

    Uni<Failure> explain(QueuedNonce entry, Inclusion failed);

    record Receipted(long nonce, Inclusion inclusion) {}

    /** Hashes are written as in an {@link Inclusion}. */
    record BlockContents(String hash, Set<String> transactions) {}
}
