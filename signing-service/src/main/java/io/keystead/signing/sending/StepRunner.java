package io.keystead.signing.sending;

import io.keystead.platform.errors.Reason;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.queue.Step;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Progress;
import io.keystead.signing.transactions.Txn;
import io.keystead.signing.transactions.TxnState;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Carries out the planner's steps on a lane's work. */
record StepRunner(LaneWork work, ChainDriver.Account account) {
    private static final Logger LOG = Logger.getLogger(StepRunner.class);

    Uni<?> run(Step step) {
        if (step instanceof Step.Finish finish) {
            return finish(finish.slot(), finish.inclusion());
        }
        if (step instanceof Step.Investigate investigate) {
            return account.whoTook(investigate.slot()).invoke(taker -> giveUp(investigate.slot(), taker));
        }
        if (step instanceof Step.Replace replace) {
            return replace(replace);
        }
        if (step instanceof Step.FillGap gap) {
            return account.fill(gap.nonce(), gap.price()).invoke(work::saveAndBroadcast);
        }
        if (step instanceof Step.Include include) {
            include(include.slot(), include.inclusion());
        } else if (step instanceof Step.Reopen reopen) {
            reopen(reopen.slot());
        } else if (step instanceof Step.Suspect suspect) {
            work.save(suspect.slot()
                    .seenTaken(new Slot.Sighting(Instant.now(), account.view().head())));
        } else {
            work.broadcast(((Step.Rebroadcast) step).slot());
        }
        return Uni.createFrom().voidItem();
    }

    private void include(Slot slot, Inclusion inclusion) {
        work.save(slot.includedAs(inclusion));
        work.txnOf(slot)
                .ifPresent(txn -> work.update(txn.with(
                        inclusion.effect() == Inclusion.Effect.NONE
                                ? txn.progress().in(TxnState.SENT)
                                : txn.progress().included(mined(inclusion)))));
    }

    private void reopen(Slot slot) {
        work.saveAndBroadcast(slot.reopened());
        work.txnOf(slot).ifPresent(txn -> work.update(txn.with(txn.progress().in(TxnState.SENT))));
    }

    /** If the policy has turned against the work since it was signed, the higher price goes to a no-op instead. */
    private Uni<Slot> replace(Step.Replace step) {
        work.broadcast(step.slot());
        return account.replace(step.slot(), step.price(), step.noOp())
                .onFailure(LanePass::isForbidden)
                .recoverWithUni(() -> account.replace(step.slot(), step.price(), true))
                .invoke(work::save);
    }

    private Uni<?> finish(Slot slot, Inclusion inclusion) {
        Optional<Txn> paid = work.txnOf(slot).map(txn -> txn.with(txn.progress().paying(inclusion.feePaid())));
        if (paid.isEmpty() || inclusion.effect() == Inclusion.Effect.NONE) {
            work.close(slot);
            paid.ifPresent(
                    txn -> didNotRun(
                            txn,
                            "The transaction was cancelled, because nodes kept refusing it or the policy no longer allows it."));
            return Uni.createFrom().voidItem();
        }
        Progress progress = paid.get().progress();
        Uni<Progress> ending = inclusion.effect() == Inclusion.Effect.SUCCEEDED
                ? Uni.createFrom().item(progress.executed(mined(inclusion)))
                : account.explain(slot, inclusion).map(why -> progress.failed(why, mined(inclusion)));
        return ending.invoke(end -> {
            work.close(slot);
            work.update(paid.get().with(end));
        });
    }

    private void giveUp(Slot slot, ChainDriver.Taker taker) {
        Optional<Txn> txn = work.txnOf(slot);
        // Work that the wallet sent itself might have run, and calling it failed would invite a second payment.
        boolean mightHaveRun = txn.isPresent() && !txn.get().quote().relayed();
        if (taker == ChainDriver.Taker.OURS || (taker == ChainDriver.Taker.UNKNOWN && mightHaveRun)) {
            LOG.warnf(
                    "Nonce %d of %s on %s is used, but the node cannot show its receipt. It stays pending until one can.",
                    slot.nonce(), work.lane().sender(), work.lane().network());
            Slot.Sighting first = Objects.requireNonNull(slot.taken());
            work.save(slot.seenTaken(new Slot.Sighting(Instant.now(), first.block())));
            return;
        }
        work.close(slot);
        txn.ifPresent(
                lost -> didNotRun(lost, "Another transaction from this wallet took its nonce, so it did not run."));
    }

    /** An order can still run in another transaction, so losing its slot does not end it. */
    private void didNotRun(Txn txn, String why) {
        if (txn.quote().relayed()) {
            work.handBack(txn, true);
        } else {
            work.update(txn.failed(Failure.of(Reason.TX_FAILED, why)));
        }
    }

    private static Progress.Mined mined(Inclusion inclusion) {
        return new Progress.Mined(
                inclusion.hash(),
                inclusion.block(),
                inclusion.effect() == Inclusion.Effect.SUCCEEDED,
                inclusion.effect() == Inclusion.Effect.FEE_UNPAID);
    }
}
