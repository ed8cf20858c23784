package io.keystead.signing.server.rpc;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.reads.RpcCall;
import io.keystead.signing.reads.RpcError;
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
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Answers {@code eth_sendTransaction} with a hash, or with an error after which nothing is ever sent. Clients have no
 * idempotency key and no way to follow a transaction that lacks a hash, so none is held, or left in its queue unsigned.
 */
@Singleton
class Sends {
    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int MAX_NONCES_AHEAD = 100;
    private static final int MAX_AT_ONCE_PER_PROJECT = 200;
    private static final Failure STALLED = Failure.of(
            Reason.TX_FAILED,
            "The wallet's earlier transactions are still waiting to be signed. Nothing was sent or will be,"
                    + " so it is safe to repeat.");

    /** By project. Each send polls Postgres while it waits. */
    private final Map<String, AtomicInteger> inProgress = new ConcurrentHashMap<>();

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
        AtomicInteger count = inProgress.computeIfAbsent(exchange.caller().projectId(), id -> new AtomicInteger());
        return Uni.createFrom()
                .<String>deferred(() -> {
                    if (count.incrementAndGet() > MAX_AT_ONCE_PER_PROJECT) {
                        throw new RpcError(
                                RpcError.LIMIT_EXCEEDED,
                                "The project has " + MAX_AT_ONCE_PER_PROJECT + " sends in progress. Nothing was sent.");
                    }
                    return send(exchange, fields);
                })
                .eventually(() -> {
                    count.decrementAndGet();
                });
    }

    private Uni<String> send(Exchange exchange, EvmTransactionFields fields) {
        return accounts.act(exchange, fields).chain(acting -> {
            var send =
                    new Send(exchange, acting, fields, transactions.calls(acting.wallet(), exchange.network(), fields));
            Long nonce = fields.nonce();
            return (nonce == null ? requireMoving(send).chain(() -> submissions.submit(send)) : withNonce(send, nonce))
                    .chain(queued -> hashOf(send, queued))
                    .plug(hash -> reverts.explain(hash, exchange, fields, acting.wallet()));
        });
    }

    /** Withdrawing a late send interrupts its queue. A steady stream of them would keep a stalled queue from recovering. */
    private Uni<?> requireMoving(Send send) {
        Instant longAgo = Instant.now().minus(send.exchange().timeLeft().abs().dividedBy(2));
        return nonces.anyUnsignedSince(send.wallet(), send.network(), longAgo).invoke(stalled -> {
            if (stalled) {
                throw STALLED.toException();
            }
        });
    }

    /** A twin of this request may win at any step, and take the nonce or the funds. */
    private Uni<Transaction> withNonce(Send send, long nonce) {
        return twin(send, nonce)
                .chain(earlier -> earlier.map(Uni.createFrom()::<Transaction>item)
                        .orElseGet(() -> requireMoving(send)
                                .chain(() -> awaitTurn(send, nonce))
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
            if (nonce - first > MAX_NONCES_AHEAD) {
                throw Failure.wrongNonce(nonce, first).toException();
            }
            var next = new AtomicLong(first);
            return Sequence.repeatWhileTrue(() ->
                            next.get() >= nonce || Instant.now().isAfter(until)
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
        return nonces.anyUnmined(send.wallet(), send.network())
                .chain(behind -> submissions
                        .submit(send)
                        .onFailure(failure -> behind && Reverts.failedSimulation(failure))
                        .recoverWithUni(() -> Sequence.repeatWhileTrue(
                                        () -> pause().chain(() -> nonces.anyUnmined(send.wallet(), send.network()))
                                                .map(unmined -> unmined
                                                        && !send.exchange().isLate()))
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
        return Contexts.resumeHere(
                Uni.createFrom().voidItem().onItem().delayIt().by(PAUSE));
    }
}
