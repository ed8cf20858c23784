package io.keystead.signing.sending;

import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.queue.Step;
import io.keystead.signing.sending.family.Draft;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;

/** Signs a nonce again at a higher price, as far as the transaction's limits allow. */
record Replacements(Pass pass) {
    /** What nodes refuse is in no pool, so its replacement has nothing to outbid. */
    private static final Price ANY_PRICE = new Price(BigInteger.ONE, BigInteger.ZERO);

    /** If the gate has come to refuse the transaction since it was signed, the higher price goes to a no-op instead. */
    Uni<?> replace(Step.Replace step) {
        pass.state().broadcast(step.entry());
        return step.noOp()
                ? withNoOp(step)
                : withSameCalls(step).onFailure(QueueProcessor::isRefusal).recoverWithUni(() -> withNoOp(step));
    }

    private Uni<Void> withSameCalls(Step.Replace step) {
        Transaction txn = pass.state().txnOf(step.entry()).orElseThrow();
        Draft draft = pass.sender().draftOf(step.entry(), txn);
        return pass.reservePrice(txn, draft, leastPrice(step), step.price()).chain(price -> {
            if (price.isPresent()) {
                return sign(step, draft, price.get(), false);
            }
            return holdsUpOtherWallets(step.entry())
                    ? withNoOp(step)
                    : Uni.createFrom().voidItem();
        });
    }

    /** A wallet pays for its no-op within the transaction's limits. A relayer must always be able to free its nonce. */
    private Uni<Void> withNoOp(Step.Replace step) {
        Optional<Transaction> limited = pass.state().txnOf(step.entry()).filter(txn -> !pass.isRelayers());
        return pass.sender()
                .noOp(step.entry().nonce())
                .chain(draft -> limited.map(txn -> pass.reservePrice(txn, draft, leastPrice(step), step.price()))
                        .orElseGet(() -> Uni.createFrom().item(Optional.of(step.price())))
                        .chain(price -> price.isPresent()
                                ? sign(step, draft, price.get(), true)
                                : Uni.createFrom().voidItem()));
    }

    private Uni<Void> sign(Step.Replace step, Draft draft, Price price, boolean noOp) {
        return pass.signAgain(step.entry(), draft, price, noOp)
                .invoke(pass.state()::save)
                .replaceWithVoid();
    }

    private boolean holdsUpOtherWallets(QueuedNonce entry) {
        boolean stuck = entry.answer() == BroadcastResult.UNDERPRICED
                || entry.last()
                                .price()
                                .max()
                                .compareTo(pass.sender().leastPrice().max())
                        < 0
                || entry.last()
                        .signedAt()
                        .plus(pass.network().fees().giveUpAfter())
                        .isBefore(Instant.now());
        return pass.isRelayers()
                && stuck
                && pass.state().unmined().stream()
                        .anyMatch(later ->
                                later.nonce() > entry.nonce() && !later.last().noOp());
    }

    private static Price leastPrice(Step.Replace step) {
        return step.entry().answer() == BroadcastResult.REFUSED
                ? ANY_PRICE
                : step.entry().last().price().leastReplacement();
    }
}
