package io.keystead.signing.sending;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Signs a queue's transactions in the order of Execute. Those that can go together are simulated side by side, decided on
 * one by one, and signed side by side. A signature that comes after one that failed is dropped unseen.
 */
final class QueuedSigner {
    /** Until some have passed, few are simulated, since those behind one that must wait would be simulated in vain. */
    private static final int FIRST_GROUP = 8;

    private final QueueState state;
    private final Route nonces;
    private final Route orders;
    private final Route returned;
    private final List<Transaction> rest;
    private final Map<UUID, Simulated> simulated = new HashMap<>();
    private int groupSize;

    QueuedSigner(Pass pass, RelayerPool relayers) {
        var dispatcher = new OrderDispatcher(pass, relayers);
        this.state = pass.state();
        this.nonces = new NonceAssigner(pass);
        this.orders = dispatcher;
        this.returned = new ReturnedOrders(pass, dispatcher);
        this.rest = new ArrayList<>(state.queued());
        this.groupSize = pass.isRelayers() ? QueueStore.QUEUE_WINDOW : FIRST_GROUP;
    }

    /** One way in which a queued transaction leaves the queue. */
    interface Route {

        /** How many transactions may go now, if this is one of them. */
        int room(Transaction txn);

        /** Asks the node, and changes nothing. */
        Uni<Simulated> simulate(Transaction txn);
    }

    interface Simulated {

        /** {@code ahead} are about to be signed before this one. */
        Uni<Decision> decide(List<Decision.Sign> ahead);
    }

    sealed interface Decision {

        /**
         * It can be signed.
         *
         * @param cost the most that it takes from the sender's balance
         * @param signer answers what records the signature in the queue's state
         */
        record Sign(BigInteger cost, boolean endsGroup, Supplier<Uni<Runnable>> signer) implements Decision {}

        /** Runs once those ahead are recorded, and answers false if the transactions behind it must wait. */
        record Instead(Supplier<Uni<Boolean>> action) implements Decision {}

        static Uni<Decision> instead(Supplier<Uni<Boolean>> action) {
            return Uni.createFrom().item(new Instead(action));
        }
    }

    Uni<Void> run() {
        return Sequence.repeatWhileTrue(this::signGroup);
    }

    private Uni<Boolean> signGroup() {
        if (rest.isEmpty()) {
            return Uni.createFrom().item(false);
        }
        Route route = routeOf(rest.get(0));
        List<Transaction> group = IntStream.range(0, Math.min(groupSize, rest.size()))
                .takeWhile(i -> routeOf(rest.get(i)).equals(route) && i < route.room(rest.get(i)))
                // One that the node could not simulate goes alone, so that it shares a request with no other.
                .takeWhile(i -> i == 0 || (!isRetry(rest.get(0)) && !isRetry(rest.get(i))))
                .mapToObj(rest::get)
                .toList();
        if (group.isEmpty()) {
            return Uni.createFrom().item(waits(rest.get(0)));
        }
        List<Decision> decisions = new ArrayList<>();
        return simulate(route, group)
                .chain(() -> Sequence.whileTrue(group, txn -> decide(txn, decisions)))
                .chain(() -> Sequence.together(toSign(decisions), QueuedSigner::sign))
                .chain(signed -> record(group, signed)
                        ? conclude(decisions)
                        : Uni.createFrom().item(true));
    }

    private Uni<?> simulate(Route route, List<Transaction> group) {
        List<Transaction> fresh =
                group.stream().filter(txn -> !simulated.containsKey(txn.id())).toList();
        return Sequence.together(
                        fresh,
                        txn -> Uni.createFrom()
                                .deferred(() -> route.simulate(txn))
                                .onFailure()
                                .recoverWithItem(QueuedSigner::failing))
                .invoke(results -> IntStream.range(0, fresh.size())
                        .forEach(i -> simulated.put(fresh.get(i).id(), results.get(i))));
    }

    /** A failure counts only when its transaction's turn comes. */
    private static Simulated failing(Throwable failure) {
        return ahead -> Uni.createFrom().failure(failure);
    }

    private Uni<Boolean> decide(Transaction txn, List<Decision> decisions) {
        return requireNonNull(simulated.get(txn.id()))
                .decide(toSign(decisions))
                .onFailure()
                .recoverWithItem(failure ->
                        new Decision.Instead(() -> Uni.createFrom().item(() -> {
                            failOrThrow(txn, failure);
                            return true;
                        })))
                .invoke(decisions::add)
                .map(decision -> decision instanceof Decision.Sign sign && !sign.endsGroup());
    }

    private record Signed(
            @Nullable Runnable record, @Nullable Throwable failure) {}

    private static Uni<Signed> sign(Decision.Sign decision) {
        return Uni.createFrom()
                .deferred(decision.signer()::get)
                .onItemOrFailure()
                .transform(Signed::new);
    }

    /** Answers whether all were signed. */
    private boolean record(List<Transaction> group, List<Signed> signed) {
        boolean unbroken = true;
        for (int i = 0; i < signed.size(); i++) {
            Throwable failure = signed.get(i).failure();
            if (failure != null) {
                failOrThrow(group.get(i), failure);
                rest.remove(group.get(i));
                unbroken = false;
            } else if (unbroken) {
                requireNonNull(signed.get(i).record()).run();
                rest.remove(0);
            }
        }
        return unbroken;
    }

    private Uni<Boolean> conclude(List<Decision> decisions) {
        if (decisions.get(decisions.size() - 1) instanceof Decision.Instead instead) {
            Transaction txn = rest.remove(0);
            return instead.action().get().map(goOn -> goOn || waits(txn));
        }
        groupSize = QueueStore.QUEUE_WINDOW;
        return Uni.createFrom().item(true);
    }

    private void failOrThrow(Transaction txn, Throwable failure) {
        if (QueueProcessor.isRefusal(failure) && txn.isUnsignedInQueue()) {
            state.update(txn.failed(Failure.from((ApiException) failure)));
        } else {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    private boolean waits(Transaction txn) {
        state.note(txn, Tracking.Obstacle.EARLIER_TRANSACTIONS);
        return false;
    }

    private Route routeOf(Transaction txn) {
        if (!txn.quote().relayed() || state.queue().signer().isRelayer()) {
            return nonces;
        }
        return txn.progress().order() == null ? orders : returned;
    }

    private static boolean isRetry(Transaction txn) {
        return txn.progress().tracked().obstacle() == Tracking.Obstacle.SIMULATION;
    }

    private static List<Decision.Sign> toSign(List<Decision> decisions) {
        return decisions.stream()
                .filter(Decision.Sign.class::isInstance)
                .map(Decision.Sign.class::cast)
                .toList();
    }
}
