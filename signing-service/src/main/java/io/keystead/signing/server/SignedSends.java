package io.keystead.signing.server;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.transactions.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Makes the first outcome of a request that owner keys have signed stand. An idempotency key alone would let a replay
 * pay after the owners were told of a failure.
 */
@Singleton
public class SignedSends {
    private final SendAttempts attempts;
    private final Payments payments;

    SignedSends(SendAttempts attempts, Payments payments) {
        this.attempts = attempts;
        this.payments = payments;
    }

    /** For a send that has an idempotency key, and so may be repeated after a failure that can pass. */
    public Uni<Transaction> withKey(ServerAccess.Acting acting, Supplier<Uni<Transaction>> send) {
        SignedRequest signed = acting.signed();
        return signed == null
                ? send.get()
                : unrefused(signed).chain(seen -> once(acting, signed, seen, ApiException::isFinal, send));
    }

    /** For a send with no key. Its caller is told never to repeat it, so any failure ends it. */
    public Uni<Transaction> withoutKey(
            ServerAccess.Acting acting, SignedRequest signed, SendAttempts.Seen seen, Supplier<Uni<Transaction>> send) {
        return once(acting, signed, seen, failure -> true, send);
    }

    /** For work that is safe to repeat once it has been accepted. */
    public <T> Uni<T> unlessRefusedBefore(ServerAccess.Acting acting, Supplier<Uni<T>> work) {
        SignedRequest signed = acting.signed();
        return signed == null
                ? work.get()
                : unrefused(signed).chain(() -> notingRefusal(signed, ApiException::isFinal, work));
    }

    private Uni<SendAttempts.Seen> unrefused(SignedRequest signed) {
        return attempts.record(signed.digest(), 0, signed.expiry()).invoke(seen -> {
            if (seen.refused() && seen.txnId() == null) {
                throw new ApiException(
                                ErrorCode.PRECONDITION_FAILED,
                                Reason.NONCE_REJECTED,
                                SignedRequest.HEADER + " signs a request that has been refused before."
                                        + " Sign a new one with another expiry.")
                        .with("field", SignedRequest.HEADER);
            }
        });
    }

    private Uni<Transaction> once(
            ServerAccess.Acting acting,
            SignedRequest signed,
            SendAttempts.Seen seen,
            Predicate<Throwable> endsIt,
            Supplier<Uni<Transaction>> send) {
        UUID earlier = seen.txnId();
        return earlier != null
                ? payments.get(acting.principal(), earlier.toString())
                : notingRefusal(signed, endsIt, send).call(txn -> attempts.accepted(signed.digest(), txn.id()));
    }

    private <T> Uni<T> notingRefusal(SignedRequest signed, Predicate<Throwable> endsIt, Supplier<Uni<T>> work) {
        return Uni.createFrom().<T>deferred(work::get).onFailure(endsIt).call(() -> attempts.refused(signed.digest()));
    }
}
