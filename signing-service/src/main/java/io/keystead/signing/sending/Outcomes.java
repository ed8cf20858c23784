package io.keystead.signing.sending;

import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.Planner;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.queue.Step;
import io.keystead.signing.sending.family.History;
import io.smallrye.mutiny.Uni;

/** Records what a block has made of an entry and its transaction. */
record Outcomes(QueueState state, History history, boolean anyoneCanSubmitOrders) {

    /** For the steps of {@link Planner#mined}. */
    Uni<?> record(Step step) {
        if (step instanceof Step.Finish finish) {
            return finish(finish.entry(), finish.inclusion());
        }
        var include = (Step.Include) step;
        Inclusion inclusion = include.inclusion();
        state.save(include.entry().includedAs(inclusion));
        state.txnOf(include.entry())
                .ifPresent(txn -> state.update(
                        inclusion.effect() == Inclusion.Effect.NONE
                                ? txn.in(TransactionState.SENT)
                                : txn.with(txn.progress().included(mined(inclusion)))));
        return Uni.createFrom().voidItem();
    }

    /** Another transaction used the nonce, in or before the block {@code seenAt}. */
    void taken(QueuedNonce entry, long seenAt, String blockHash) {
        state.close(entry);
        state.txnOf(entry)
                .ifPresent(txn -> didNotRun(
                        txn,
                        Failure.NONCE_TAKEN,
                        new Unfinalized(
                                txn.id(), seenAt, blockHash, state.queue().sender(), entry)));
    }

    private Uni<?> finish(QueuedNonce entry, Inclusion inclusion) {
        Transaction txn = state.txnOf(entry)
                .map(unpaid -> unpaid.with(unpaid.progress().paying(inclusion.feePaid())))
                .orElse(null);
        if (txn == null) {
            state.close(entry);
            return Uni.createFrom().voidItem();
        }
        var watched = new Unfinalized(
                txn.id(),
                inclusion.block(),
                inclusion.blockHash(),
                state.queue().sender(),
                entry.includedAs(inclusion));
        if (inclusion.effect() == Inclusion.Effect.NONE) {
            state.close(entry);
            didNotRun(
                    txn,
                    txn.requests().cancel()
                            ? Failure.CANCELLED
                            : Failure.of(
                                    Reason.TX_FAILED,
                                    "The transaction was cancelled, because nodes kept refusing it or the policy no longer allows it."),
                    watched);
            return Uni.createFrom().voidItem();
        }
        Uni<Progress> ending = inclusion.effect() == Inclusion.Effect.SUCCEEDED
                ? Uni.createFrom().item(txn.progress().executed(mined(inclusion)))
                : history.explain(entry, inclusion).map(why -> txn.progress().failed(why, mined(inclusion)));
        return ending.invoke(end -> {
            state.close(entry);
            state.end(txn.with(end), watched);
        });
    }

    /** An order that anyone can submit may still run in another transaction, so its wallet's queue decides its fate. */
    private void didNotRun(Transaction txn, Failure why, Unfinalized watched) {
        if (!txn.quote().relayed()) {
            state.end(txn.failed(why), watched);
        } else if (anyoneCanSubmitOrders) {
            state.handBack(txn);
        } else {
            state.end(txn.failed(txn.requests().cancel() ? Failure.CANCELLED : Failure.NOT_RELAYED), watched);
        }
    }

    private static Progress.Mined mined(Inclusion inclusion) {
        return new Progress.Mined(
                inclusion.hash(),
                inclusion.block(),
                inclusion.effect() == Inclusion.Effect.SUCCEEDED,
                inclusion.effect() == Inclusion.Effect.FEE_UNPAID,
                inclusion.contractAddress());
    }
}
