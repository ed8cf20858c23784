package io.keystead.signing.sending;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.queue.Step;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Carries out the planner's steps on a queue's state. */
record StepRunner(Pass pass) {
    private static final Logger LOG = Logger.getLogger(StepRunner.class);

    Uni<?> run(Step step) {
        if (step instanceof Step.Finish finish) {
            return finish(finish.entry(), finish.inclusion());
        }
        if (step instanceof Step.Investigate investigate) {
            return new Inclusions(pass.sender(), pass.network())
                    .whoTook(investigate.entry())
                    .invoke(taker -> giveUp(investigate.entry(), taker));
        }
        if (step instanceof Step.Replace replace) {
            return new Replacements(pass).replace(replace);
        }
        if (step instanceof Step.FillGap gap) {
            return pass.fillWithNoOp(gap.nonce(), gap.price());
        }
        if (step instanceof Step.Include include) {
            include(include.entry(), include.inclusion());
        } else if (step instanceof Step.Reopen reopen) {
            reopen(reopen.entry());
        } else if (step instanceof Step.Suspect suspect) {
            state().save(suspect.entry()
                    .seenTaken(new QueuedNonce.Observation(
                            Instant.now(), pass.chain().head())));
        } else {
            state().broadcast(((Step.Rebroadcast) step).entry());
        }
        return Uni.createFrom().voidItem();
    }

    private void include(QueuedNonce entry, Inclusion inclusion) {
        state().save(entry.includedAs(inclusion));
        state().txnOf(entry)
                .ifPresent(txn -> state().update(
                                inclusion.effect() == Inclusion.Effect.NONE
                                        ? txn.in(TransactionState.SENT)
                                        : txn.with(txn.progress().included(mined(inclusion)))));
    }

    private void reopen(QueuedNonce entry) {
        state().saveAndBroadcast(entry.reopened());
        state().txnOf(entry).ifPresent(txn -> state().update(txn.in(TransactionState.SENT)));
    }

    private Uni<?> finish(QueuedNonce entry, Inclusion inclusion) {
        Optional<Transaction> paid =
                state().txnOf(entry).map(txn -> txn.with(txn.progress().paying(inclusion.feePaid())));
        if (paid.isEmpty() || inclusion.effect() == Inclusion.Effect.NONE) {
            state().close(entry);
            paid.ifPresent(
                    txn -> didNotRun(
                            txn,
                            "The transaction was cancelled, because nodes kept refusing it or the policy no longer allows it."));
            return Uni.createFrom().voidItem();
        }
        Progress progress = paid.get().progress();
        Uni<Progress> ending = inclusion.effect() == Inclusion.Effect.SUCCEEDED
                ? Uni.createFrom().item(progress.executed(mined(inclusion)))
                : pass.sender().history().explain(entry, inclusion).map(why -> progress.failed(why, mined(inclusion)));
        return ending.invoke(end -> {
            state().close(entry);
            state().update(paid.get().with(end));
        });
    }

    private void giveUp(QueuedNonce entry, Inclusions.Taker taker) {
        Optional<Transaction> txn = state().txnOf(entry);
        // Calling a transaction failed when it might have run would invite a second payment. An order that anyone can
        // submit is the exception, since its wallet's queue asks the chain about it before it is failed.
        boolean mightHaveRun =
                txn.isPresent() && !(pass.isRelayers() && pass.sender().orders().anyoneCanSubmit());
        if (taker == Inclusions.Taker.OURS || (taker == Inclusions.Taker.UNKNOWN && mightHaveRun)) {
            LOG.warnf(
                    "Nonce %d of %s on %s is used, but the node cannot show its receipt. It stays pending until one can.",
                    entry.nonce(), state().queue().sender(), pass.network());
            state().save(entry.seenTaken(new QueuedNonce.Observation(
                    Instant.now(), requireNonNull(entry.taken()).block())));
            return;
        }
        state().close(entry);
        txn.ifPresent(
                lost -> didNotRun(lost, "Another transaction from this wallet took its nonce, so it did not run."));
    }

    /** An order may still run in another transaction, so its wallet's queue decides what becomes of it. */
    private void didNotRun(Transaction txn, String why) {
        if (txn.quote().relayed()) {
            state().handBack(txn);
        } else {
            state().update(txn.failed(Failure.of(Reason.TX_FAILED, why)));
        }
    }

    private QueueState state() {
        return pass.state();
    }

    private static Progress.Mined mined(Inclusion inclusion) {
        return new Progress.Mined(
                inclusion.hash(),
                inclusion.block(),
                inclusion.effect() == Inclusion.Effect.SUCCEEDED,
                inclusion.effect() == Inclusion.Effect.FEE_UNPAID);
    }
}
