package io.keystead.signing.sending;

import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Sender;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shares an account's balance among its unmined transactions, lowest nonce first. */
record Funds(QueueState state, Sender sender) {
    /** By nonce, the highest price that could be offered. Nodes refuse a price that the balance does not cover. */
    Map<Long, BigInteger> ceilings() {
        Map<Long, BigInteger> ceilings = new HashMap<>();
        BigInteger left = sender.state().balance();
        for (QueuedNonce entry : unmined()) {
            Draft draft = draftOf(entry);
            BigInteger nextTip = entry.last()
                    .price()
                    .leastReplacement()
                    .tip()
                    .max(sender.marketPrice().tip());
            ceilings.put(entry.nonce(), draft.priceWithin(left.subtract(draft.value()), nextTip));
            left = left.subtract(cost(entry, draft));
        }
        return ceilings;
    }

    BigInteger uncommitted() {
        return unmined().stream()
                .map(entry -> cost(entry, draftOf(entry)))
                .reduce(sender.state().balance(), BigInteger::subtract);
    }

    /** What the nonces before this one leave of the balance. */
    BigInteger leftFor(QueuedNonce later) {
        return unmined().stream()
                .filter(entry -> entry.nonce() < later.nonce())
                .map(entry -> cost(entry, draftOf(entry)))
                .reduce(sender.state().balance(), BigInteger::subtract);
    }

    boolean anyUsesSeveralNonces() {
        return !state.queue().signer().isRelayer()
                && unmined().stream().anyMatch(entry -> draftOf(entry).nonces() > 1);
    }

    private static BigInteger cost(QueuedNonce entry, Draft draft) {
        return draft.value().add(draft.feeAt(entry.last().price()));
    }

    private Draft draftOf(QueuedNonce entry) {
        return sender.draftOf(entry, state.txnOf(entry).orElse(null));
    }

    private List<QueuedNonce> unmined() {
        return state.entries().stream()
                .filter(entry -> entry.nonce() >= sender.state().minedNonce())
                .toList();
    }
}
