package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Sender;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over a queue: its stored state, and its account on the chain. */
record Pass(
        QueueState state, Sender sender, ChainView chain, MinedEntries mined, FeeReservations fees, QueueStore store) {
    AnyNetwork network() {
        return state.queue().network();
    }

    boolean isRelayers() {
        return state.queue().signer().isRelayer();
    }

    Uni<Optional<Price>> reservePrice(Transaction txn, Draft draft, Price least, Price wanted) {
        return fees.price(state.queue(), txn, draft, least, wanted);
    }

    /** {@code txn} is null for a no-op or a top-up. */
    Uni<QueuedNonce> signFirst(@Nullable Transaction txn, Draft draft, long nonce, Price price) {
        return draft.sign(nonce, price)
                .map(signed -> QueuedNonce.of(
                        nonce,
                        txn == null ? null : txn.id(),
                        draft.stored(),
                        signed.raw(),
                        attempt(signed, price, txn == null && draft.value().signum() == 0)));
    }

    Uni<QueuedNonce> signAgain(QueuedNonce entry, Draft draft, Price price, boolean noOp) {
        return draft.sign(entry.nonce(), price)
                .map(signed -> entry.replacedBy(signed.raw(), attempt(signed, price, noOp)));
    }

    /** After a reorg, or on a node that lags, a nonce looks free though a mined transaction has it. That is left alone. */
    Uni<?> fillWithNoOp(long nonce, Price price) {
        return store.isHeld(state.queue(), nonce)
                .call(held -> held
                        ? Uni.createFrom().voidItem()
                        : sender.noOp(nonce)
                                .chain(draft -> signFirst(null, draft, nonce, price))
                                .invoke(state::saveAndBroadcast));
    }

    private Attempt attempt(Draft.Signed signed, Price price, boolean noOp) {
        return new Attempt(signed.hash(), price, noOp, Instant.now(), chain.head());
    }
}
