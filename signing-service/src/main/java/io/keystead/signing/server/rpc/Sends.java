package io.keystead.signing.server.rpc;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.QueuedNonces;
import io.keystead.signing.sending.family.CallFormat;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.keystead.signing.signatures.EvmTransactions;
import io.keystead.signing.transactions.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Answers {@code eth_sendTransaction} with a hash, or with an error after which nothing is ever sent. Clients have no
 * idempotency key and no way to follow a transaction that lacks a hash, so none is held, or left in its queue unsigned.
 */
@Singleton
class Sends {
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Accounts accounts;
    private final EvmTransactions transactions;
    private final QueuedNonces nonces;
    private final ChainFamilies chains;
    private final Submissions submissions;
    private final Payments payments;
    private final Reverts reverts;

    Sends(
            Accounts accounts,
            EvmTransactions transactions,
            QueuedNonces nonces,
            ChainFamilies chains,
            Submissions submissions,
            Payments payments,
            Reverts reverts) {
        this.accounts = accounts;
        this.transactions = transactions;
        this.nonces = nonces;
        this.chains = chains;
        this.submissions = submissions;
        this.payments = payments;
        this.reverts = reverts;
    }

    Uni<String> send(Exchange exchange, RpcCall call) {
        EvmTransactionFields fields = SigningMethods.fieldsOf(call);
        return accounts.act(exchange, fields).chain(acting -> {
            var send = new Send(
                    exchange, acting, fields, transactions.calls(acting.wallet(), exchange.network(), fields));
            Long nonce = fields.nonce();
            return (nonce == null ? submissions.submit(send) : withNonce(send, nonce))
                    .chain(queued -> hashOf(send, queued))
                    .plug(hash -> reverts.explain(hash, exchange, fields, acting.wallet()));
        });
    }

    /** A twin of this request may win at any step, and take the nonce or the funds. */
    private Uni<Transaction> withNonce(Send send, long nonce) {
        return twin(send, nonce)
                .chain(earlier -> earlier.map(Uni.createFrom()::<Transaction>item)
                        .orElseGet(() -> awaitTurn(send, nonce)
                                .chain(() -> submitInOrder(send))
                                .onFailure(ApiException.class)
                                .recoverWithUni(refusal -> twin(send, nonce)
                                        .chain(rival -> rival.isPresent()
                                                ? Uni.createFrom().item(rival.get())
                                                : Uni.createFrom().<Transaction>failure(refusal)))));
    }

    private Uni<Optional<Transaction>> twin(Send send, long nonce) {
        CallFormat format = chains.callFormat(send.network());
        return nonces.holder(send.wallet(), send.network(), nonce)
                .map(found -> found.filter(txn -> format.areSame(format.read(txn.payload()), send.calls())));
    }

    /** Sends that were made at once arrive in any order, so one waits a while for the nonces before its own. */
    private Uni<?> awaitTurn(Send send, long nonce) {
        Instant until = Instant.now().plus(send.exchange().timeLeft().dividedBy(2));
        return transactions.nextNonce(send.wallet(), send.network()).chain(first -> {
            var next = new AtomicLong(first);
            return Sequence.repeatWhileTrue(() -> next.get() >= nonce
                                    || Instant.now().isAfter(until)
                            ? Uni.createFrom().item(false)
                            : pause().chain(() -> nonces.next(send.wallet(), send.network(), 0))
                                    .invoke(now -> next.set(Math.max(first, now)))
                                    .replaceWith(true))
                    .invoke(() -> {
                        if (next.get() != nonce) {
                            throw Failure.wrongNonce(nonce, next.get()).toException();
                        }
                    });
        });
    }

    /** A script's call may need a contract that an earlier nonce deploys, and a quote cannot foresee a deployment. */
    private Uni<Transaction> submitInOrder(Send send) {
        return nonces.anyUnmined(send.wallet(), send.network()).chain(behind -> submissions
                .submit(send)
                .onFailure(failure -> behind && Reverts.failedSimulation(failure))
                .recoverWithUni(() -> Sequence.repeatWhileTrue(() -> pause().chain(
                                        () -> nonces.anyUnmined(send.wallet(), send.network()))
                                .map(unmined -> unmined && !send.exchange().isLate()))
                        .chain(() -> submissions.submit(send))));
    }

    /** The first hash, so that a repeat answers the same after a fee bump. */
    private Uni<String> hashOf(Send send, Transaction queued) {
        return payments.awaitSignedOrFail(queued, send.exchange().timeLeft(), Send.TOO_LATE)
                .onFailure()
                .transform(failure -> Send.outcomeUnknown(queued.id(), failure))
                .map(txn -> {
                    Tracking.Signed signed = txn.progress().tracked().signed();
                    if (signed == null) {
                        throw requireNonNullElse(txn.progress().failure(), Send.TOO_LATE)
                                .toException();
                    }
                    return signed.hashes().get(0);
                });
    }

    private static Uni<Void> pause() {
        return Contexts.resumeHere(Uni.createFrom().voidItem().onItem().delayIt().by(PAUSE));
    }
}
