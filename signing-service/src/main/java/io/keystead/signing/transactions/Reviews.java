package io.keystead.signing.transactions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.gate.Policy;
import io.keystead.signing.gate.PolicyDecision;
import io.keystead.signing.limits.Allowances;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks early what the signing gate will ask later, so that a caller hears of a refusal at once and a transaction can be held. */
@Singleton
class Reviews {
    private final ChainFamilies chains;
    private final Policy policy;

    Reviews(ChainFamilies chains, Policy policy) {
        this.chains = chains;
        this.policy = policy;
    }

    /** {@code claim} is what it would take of the wallet's allowances, in place of an approval. */
    record Review(AnyNetwork network, List<Call> calls, PolicyDecision decision, Allowances.@Nullable Claim claim) {
        Review claiming(Allowances.Claim cost) {
            return new Review(network, calls, decision, cost);
        }
    }

    /** Fails if no approval could have the transaction signed. */
    Uni<Review> of(Transaction accepted, AnyNetwork network) {
        chains.of(network).requireNode(network);
        Principal principal = accepted.accepted().principal();
        List<Call> calls = chains.callsOf(accepted, network);
        Permissions.requireSending(principal, accepted.key(), network, calls);
        Uni<PolicyDecision> judged = accepted.accepted().asksOutsideTerms()
                ? policy.judgeOutsideTerms(principal, accepted.key(), network, calls)
                : policy.judge(principal, accepted.key(), network, calls);
        return judged.map(decision -> new Review(network, calls, decision, null));
    }
}
