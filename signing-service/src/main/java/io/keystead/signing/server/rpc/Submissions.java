package io.keystead.signing.server.rpc;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Amounts;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.gate.Policy;
import io.keystead.signing.gate.RepeatApprovals;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.QueuedNonces;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.transactions.ApprovalNeededException;
import io.keystead.signing.transactions.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** Queues a send. Where that needs approval, it spends one that was granted, or asks for one and fails. */
@Singleton
class Submissions {
    private final Payments payments;
    private final Policy policy;
    private final RepeatApprovals approvals;
    private final ChainFamilies chains;

    Submissions(Payments payments, Policy policy, RepeatApprovals approvals, ChainFamilies chains) {
        this.payments = payments;
        this.policy = policy;
        this.approvals = approvals;
        this.chains = chains;
    }

    Uni<Transaction> submit(Send send) {
        var committing = new AtomicReference<UUID>();
        return payments.sendWithoutHolding(send.request(), terms(send, Amounts.MAX, committing))
                .onFailure(ApprovalNeededException.class)
                .recoverWithUni(needed -> approval(send, needed)
                        .chain(spent -> payments.sendApproved(
                                send.request(), spent.id(), terms(send, spent.maxFee(), committing))))
                .onFailure(failure -> committing.get() != null)
                .transform(failure -> Send.outcomeUnknown(requireNonNull(committing.get()), failure))
                .invoke(txn -> {
                    Failure failure = txn.progress().failure();
                    if (failure != null) {
                        throw failure.toException();
                    }
                });
    }

    /** {@code committing} gets the transaction's id once only the commit is left, whose failure proves nothing. */
    private static Payments.Alongside terms(Send send, BigInteger maxFee, AtomicReference<UUID> committing) {
        return (transaction, queued) -> {
            if (send.exchange().isLate()) {
                throw Send.TOO_LATE.toException();
            }
            if (queued.quote().nativeFee().compareTo(maxFee) > 0) {
                throw Failure.of(Reason.TX_FAILED, "The fee has risen above what was approved. Nothing was sent.")
                        .toException();
            }
            Long nonce = send.fields().nonce();
            Uni<?> bound = nonce == null ? Uni.createFrom().voidItem() : QueuedNonces.ask(transaction, queued, nonce);
            return bound.invoke(() -> committing.set(queued.id()));
        };
    }

    private Uni<RepeatApprovals.Spent> approval(Send send, ApprovalNeededException needed) {
        Principal principal = send.acting().principal();
        return policy.judge(principal, send.wallet(), send.network(), send.calls())
                .chain(decision -> approvals.require(new RepeatApprovals.Wanted(
                        RepeatApprovals.Purpose.SEND,
                        principal,
                        send.wallet(),
                        send.network(),
                        send.calls(),
                        needed.fee(),
                        RepeatApprovals.describe(
                                requireNonNull(decision.verdict()),
                                String.valueOf(needed.getMessage()),
                                chains.callFormat(send.network()).describe(send.calls())))));
    }
}
