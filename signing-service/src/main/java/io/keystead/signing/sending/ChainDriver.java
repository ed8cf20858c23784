package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.gate.Judgement;
import io.keystead.signing.queue.Answer;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Quote;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** What sending needs from a chain family. */
public interface ChainDriver {
    boolean drives(AnyNetwork network);

    /** What the transaction would have its wallet call. */
    List<? extends Record> calls(Txn txn);

    /** Judges an accepted transaction. Fails if no approval could have it signed, so that its caller hears why. */
    Uni<Review> review(Txn txn, AnyNetwork network);

    /** Simulates and prices a transaction that was held. */
    Uni<Quote> quoteAgain(Txn txn, AnyNetwork network);

    /**
     * What the policy makes of a transaction.
     *
     * @param subject what an approval of the transaction covers
     * @param details its payload, for guardians to read
     */
    record Review(Judgement judgement, String subject, List<ApprovalDescription.Detail> details) {}

    /** Reads the lane's account from the chain. */
    Uni<Account> observe(LaneWork work);

    /** The lane's account, as it was at the start of a pass. */
    interface Account {
        ChainView view();

        /** Signs the slot's work, or a no-op, again at another price. */
        Uni<Slot> replace(Slot slot, Price price, boolean noOp);

        Uni<Slot> fill(long nonce, Price price);

        /** The answers are in the order of the slots. */
        Uni<List<Answer>> broadcast(List<Slot> slots);

        Uni<Failure> explain(Slot slot, Inclusion failed);

        Uni<Taker> whoTook(Slot slot);

        /** Moves one queued transaction on. Answers false if those behind it must wait. */
        Uni<Boolean> admit(Txn txn);
    }

    enum Taker {
        OURS,
        ANOTHER,
        /** The node no longer has the history to tell. */
        UNKNOWN
    }
}
