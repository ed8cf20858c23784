package io.keystead.signing.sending;

import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.queue.Step;
import io.smallrye.mutiny.Uni;
import java.time.Instant;

/** Carries out the planner's steps on a queue's state. */
record StepRunner(Pass pass) {

    Uni<?> run(Step step) {
        QueueState state = pass.state();
        if (step instanceof Step.Include || step instanceof Step.Finish) {
            state.markMended();
            return pass.mined().outcomes().record(step);
        }
        if (step instanceof Step.Investigate investigate) {
            return new TakenNonces(pass).investigate(investigate.entry());
        }
        if (step instanceof Step.Replace replace) {
            return new Replacements(pass).replace(replace);
        }
        if (step instanceof Step.Cancel cancel) {
            return new Replacements(pass).cancel(cancel.entry());
        }
        if (step instanceof Step.SpeedUp speedUp) {
            return new Replacements(pass).speedUp(speedUp.entry());
        }
        if (step instanceof Step.FillGap gap) {
            return pass.fillWithNoOp(gap.nonce(), gap.price());
        }
        if (step instanceof Step.Reopen reopen) {
            state.saveAndBroadcast(reopen.entry().reopened());
            state.txnOf(reopen.entry()).ifPresent(txn -> state.update(txn.in(TransactionState.SENT)));
        } else if (step instanceof Step.Suspect suspect) {
            state.save(suspect.entry()
                    .seenTaken(new QueuedNonce.Observation(
                            Instant.now(), pass.chain().head())));
            state.txnOf(suspect.entry()).ifPresent(txn -> state.note(txn, Tracking.Obstacle.NO_RECEIPT));
        } else {
            state.broadcast(((Step.Rebroadcast) step).entry());
        }
        return Uni.createFrom().voidItem();
    }
}
