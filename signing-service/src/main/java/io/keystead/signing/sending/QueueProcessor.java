package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Step;
import io.keystead.signing.sending.blocks.HeadWatcher;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Makes one pass over a queue. What the head watcher has seen is recorded first, which needs no reading of the account.
 * Only if there is more to do is the account read, each unmined nonce moved on, and what is queued signed. Signed bytes
 * are always committed before they are broadcast.
 */
@Singleton
class QueueProcessor {
    /** Nobody expects a payment that long after asking for it, so one that is still unsigned by then is dropped. */
    static final Duration MAX_UNSIGNED_WAIT = Duration.ofHours(1);

    private final QueueStore store;
    private final ChainFamilies chains;
    private final HeadWatchers heads;
    private final FeeReservations fees;
    private final RelayerPool relayers;
    private final TopUps topUps;

    QueueProcessor(
            QueueStore store,
            ChainFamilies chains,
            HeadWatchers heads,
            FeeReservations fees,
            RelayerPool relayers,
            TopUps topUps) {
        this.store = store;
        this.chains = chains;
        this.heads = heads;
        this.fees = fees;
        this.relayers = relayers;
        this.topUps = topUps;
    }

    /** What did succeed is committed before a failure is reported. */
    Uni<NextPass> run(NonceQueue queue, boolean isCheck) {
        return topUps.requestedOf(queue).chain(toTopUp -> run(queue, isCheck, toTopUp));
    }

    private Uni<NextPass> run(NonceQueue queue, boolean isCheck, List<KeyIdentity> toTopUp) {
        HeadWatcher watcher = heads.of(queue.network());
        long confirmed = watcher.lastHead().map(Block::number).orElse(-1L)
                - queue.network().confirmations()
                + 1;
        return store.load(queue, confirmed).chain(state -> {
            if (state.isIdle() && toTopUp.isEmpty()) {
                return Uni.createFrom().item(NextPass.WHEN_WOKEN);
            }
            var schedule = new Schedule(state);
            dropStale(state);
            var mined = new MinedEntries(state, watcher, chains.of(queue.network()));
            return watcher.head()
                    .chain(mined::recordSeen)
                    .call(sure -> !sure || isCheck || schedule.needsAccount() || !toTopUp.isEmpty()
                            ? observe(state, mined).chain(pass -> advance(pass, toTopUp))
                            : Uni.createFrom().voidItem())
                    .onFailure()
                    .call(failure -> {
                        Obstacles.note(state, failure);
                        return store.commit(state).onFailure().recoverWithNull();
                    })
                    .call(() -> store.commit(state))
                    .map(done -> schedule.next());
        });
    }

    /** Whether the signing gate said no. */
    static boolean isRefusal(Throwable failure) {
        return failure instanceof ApiException refusal && refusal.code() == ErrorCode.ACCESS_ERROR;
    }

    private Uni<Pass> observe(QueueState state, MinedEntries mined) {
        AnyNetwork network = state.queue().network();
        return chains.of(network)
                .sender(network, state.queue().signer(), mined.head())
                .invoke(sender -> relayers.noteBalance(
                        network, state.queue().signer(), sender.state().balance()))
                .chain(sender -> mined.findUsed(sender.state().minedNonce()).map(inclusions -> {
                    var chain = new ChainView(
                            mined.head().number(),
                            sender.state().minedNonce(),
                            sender.state().pooledNonce(),
                            sender.marketPrice(),
                            inclusions,
                            new Funds(state, sender).ceilings());
                    return new Pass(state, sender, chain, mined, fees, store);
                }));
    }

    /** A step that fails holds back no other. */
    private Uni<Void> advance(Pass pass, List<KeyIdentity> toTopUp) {
        var runner = new StepRunner(pass);
        List<Step> planned = pass.state().planner().plan(pass.state().entries(), pass.chain(), Instant.now());
        List<Throwable> failures = new ArrayList<>();
        return Sequence.forEach(
                        Interventions.amend(pass, planned), step -> collectingFailure(failures, () -> runner.run(step)))
                .invoke(() -> {
                    if (failures.isEmpty()) {
                        Obstacles.noteOverdue(pass);
                    }
                })
                .chain(() -> collectingFailure(failures, () -> new QueuedSigner(pass, relayers).run()))
                .chain(() -> collectingFailure(failures, () -> topUps.sign(pass, toTopUp)))
                .chain(() -> store.commit(pass.state()))
                .chain(() -> new Broadcasts(pass).send())
                .chain(() -> failures.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(failures.get(0)));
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
