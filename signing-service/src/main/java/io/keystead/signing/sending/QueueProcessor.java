package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Planner;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.sending.family.Sender;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Makes one pass over a queue: reads the chain, moves each signed nonce on, and then signs what is queued. Signed bytes are
 * always committed before they are broadcast.
 */
@Singleton
class QueueProcessor {
    /** Nobody expects a payment that long after asking for it, so one that is still unsigned by then is dropped. */
    static final Duration MAX_UNSIGNED_WAIT = Duration.ofHours(1);

    private final QueueStore store;
    private final ChainFamilies chains;
    private final FeeReservations fees;
    private final RelayerPool relayers;

    QueueProcessor(QueueStore store, ChainFamilies chains, FeeReservations fees, RelayerPool relayers) {
        this.store = store;
        this.chains = chains;
        this.fees = fees;
        this.relayers = relayers;
    }

    /** Answers when the queue should run again; empty if it has nothing left to do. */
    Uni<Optional<Duration>> run(NonceQueue queue) {
        return store.load(queue).chain(state -> {
            if (state.isIdle()) {
                return Uni.createFrom().item(Optional.empty());
            }
            boolean mayHaveMore = state.queued().size() == QueueStore.QUEUE_WINDOW;
            dropStale(state);
            return store.commit(state)
                    .chain(() -> observe(state))
                    .chain(this::advance)
                    .map(done -> state.isIdle() && !mayHaveMore
                            ? Optional.<Duration>empty()
                            : Optional.of(queue.network().pollInterval()));
        });
    }

    /** Whether the signing gate said no. */
    static boolean isRefusal(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.code() == ErrorCode.ACCESS_ERROR;
    }

    private Uni<Pass> observe(QueueState state) {
        AnyNetwork network = state.queue().network();
        return chains.of(network)
                .sender(network, state.queue().signer())
                .chain(sender -> new Inclusions(sender, network)
                        .find(state.entries())
                        .map(inclusions -> {
                            Sender.State account = sender.state();
                            var chain = new ChainView(
                                    account.head(),
                                    account.minedNonce(),
                                    account.pooledNonce(),
                                    sender.marketPrice(),
                                    inclusions,
                                    new Funds(state, sender).ceilings());
                            return new Pass(state, sender, chain, fees);
                        }));
    }

    /** A step that fails holds back no other. What did succeed is committed before the failure is reported. */
    private Uni<Void> advance(Pass pass) {
        AnyNetwork network = pass.network();
        var planner = new Planner(
                network.confirmations(),
                network.fees().bumpAfter(),
                network.fees().giveUpAfter());
        var runner = new StepRunner(pass);
        List<Throwable> failures = new ArrayList<>();
        return Sequence.forEach(
                        planner.plan(pass.state().entries(), pass.chain(), Instant.now()),
                        step -> collectingFailure(failures, () -> runner.run(step)))
                .chain(() -> collectingFailure(failures, () -> signQueued(pass)))
                .chain(() -> store.commit(pass.state()))
                .chain(() -> broadcast(pass))
                .chain(() -> store.commit(pass.state()))
                .chain(() -> failures.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(failures.get(0)));
    }

    private Uni<Void> signQueued(Pass pass) {
        var nonces = new NonceAssigner(pass);
        var orders = new OrderDispatcher(pass, relayers);
        return Sequence.whileTrue(
                pass.state().queued(),
                txn -> (txn.quote().relayed() && !pass.isRelayers() ? orders.dispatch(txn) : nonces.assign(txn))
                        .onFailure(failure -> isRefusal(failure) && txn.isUnsignedInQueue())
                        .recoverWithItem(refusal -> {
                            pass.state().update(txn.failed(Failure.from((ApiException) refusal)));
                            return true;
                        }));
    }

    private static Uni<?> broadcast(Pass pass) {
        List<QueuedNonce> entries = pass.state().takeBroadcasts();
        return pass.sender().broadcast(entries, pass.chain()).invoke(results -> {
            for (int i = 0; i < entries.size(); i++) {
                if (results.get(i) != entries.get(i).answer()) {
                    pass.state().save(entries.get(i).answered(results.get(i), Instant.now()));
                }
            }
        });
    }

    private static void dropStale(QueueState state) {
        Instant oldest = Instant.now().minus(MAX_UNSIGNED_WAIT);
        state.queued().stream()
                .filter(txn -> txn.isUnsignedInQueue() && txn.accepted().at().isBefore(oldest))
                .forEach(txn -> state.update(txn.failed(Failure.of(
                        Reason.TX_FAILED, "The transaction could not be signed within an hour, and was not sent."))));
    }

    private static Uni<Void> collectingFailure(List<Throwable> failures, Supplier<Uni<?>> action) {
        return Uni.createFrom()
                .deferred(action::get)
                .replaceWithVoid()
                .onFailure()
                .invoke(failures::add)
                .onFailure()
                .recoverWithNull();
    }
}
