package io.keystead.signing.sending.family;

import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wallet's or a relayer's account on one network, as it was at the start of a pass over its queue. */
public interface Sender {
    State state();

    /** What to sign for now, with room for the market to rise. */
    Price marketPrice();

    /** The lowest price at which a first attempt is worth signing. */
    Price leastPrice();

    /** How many transactions of one sender the network's nodes keep. */
    int maxUnmined();

    /** For a wallet, the transaction's own calls. For a relayer, the submission of its signed order. */
    Uni<Simulation<Draft>> simulate(Transaction txn);

    /** What uses up a nonce and does nothing else. For an account that is not deployed yet, that is its deployment. */
    Uni<Draft> noOp(long nonce);

    /** The draft of the entry's latest attempt. {@code txn} is null for a top-up, or an entry that only fills a gap. */
    Draft draftOf(QueuedNonce entry, @Nullable Transaction txn);

    /** The results are in the order of the entries. */
    Uni<List<BroadcastResult>> broadcast(List<QueuedNonce> entries, ChainView chain);

    Orders orders();

    Transfers transfers();

    /**
     * The account at the latest block.
     *
     * @param minedNonce the next nonce, counting blocks only
     * @param pooledNonce the same, counting the node's pool too
     * @param deployed false while the account must be deployed before it can send
     */
    record State(long minedNonce, long pooledNonce, BigInteger balance, boolean deployed) {}
}
