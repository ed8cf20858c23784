package io.keystead.signing.sending;

import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.queue.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The steps that come from outside the planner: what an owner has asked for, and freeing a relayer's nonce. */
final class Interventions {
    private Interventions() {}

    /** An intervention takes the place of whatever the planner would do to get the same entry mined. */
    static List<Step> amend(Pass pass, List<Step> planned) {
        Map<Long, Step> wanted = new TreeMap<>();
        for (QueuedNonce entry : pass.state().unmined()) {
            if (entry.nonce() >= pass.chain().minedNonce()
                    && !pass.chain().inclusions().containsKey(entry.nonce())) {
                stepFor(pass.state(), entry).ifPresent(step -> wanted.put(entry.nonce(), step));
            }
        }
        Stream<Step> kept = planned.stream()
                .filter(step -> !(step instanceof Step.Replace replace
                        && wanted.containsKey(replace.entry().nonce())));
        return Stream.concat(kept, wanted.values().stream()).toList();
    }

    static boolean isWanted(QueueState state, QueuedNonce entry) {
        return stepFor(state, entry).isPresent();
    }

    /** A relayer's later nonces cannot be mined while nodes refuse this one, and they are other wallets' orders. */
    static boolean holdsUpOtherWallets(QueueState state, QueuedNonce entry) {
        return entry.answer() == BroadcastResult.REFUSED && !entry.last().noOp() && state.hasOrdersBehind(entry);
    }

    private static Optional<Step> stepFor(QueueState state, QueuedNonce entry) {
        Transaction txn = state.txnOf(entry).orElse(null);
        if (txn == null || entry.last().noOp()) {
            return Optional.empty();
        }
        if (txn.requests().cancel() || holdsUpOtherWallets(state, entry)) {
            return Optional.of(new Step.Cancel(entry));
        }
        return txn.requests().speedUps() > txn.progress().tracked().speedUps()
                ? Optional.of(new Step.SpeedUp(entry))
                : Optional.empty();
    }
}
