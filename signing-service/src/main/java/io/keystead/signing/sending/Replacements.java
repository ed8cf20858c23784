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
    /** The replacement of what is in no pool has nothing to outbid. */
    private static final Price ANY_PRICE = new Price(BigInteger.ONE, BigInteger.ZERO);

    /** If the gate has come to refuse the transaction since it was signed, the higher price goes to a no-op instead. */
    Uni<?> replace(Step.Replace step) {
        pass.state().broadcast(step.entry());
        return step.noOp()
                ? withNoOp(step)
                : withSameCalls(step).onFailure(QueueProcessor::isRefusal).recoverWithUni(() -> withNoOp(step));
    }

    /** A no-op sends no value, so it can offer more than its transaction could. With no room for that, nothing changes. */
    Uni<?> cancel(QueuedNonce entry) {
        return pass.sender().noOp(entry.nonce()).chain(noOp -> {
            Price market = pass.chain().market();
            BigInteger ceiling = noOp.priceWithin(
                    new Funds(pass.state(), pass.sender()).leftFor(entry),
                    entry.last().price().leastReplacement().tip().max(market.tip()));
            Optional<Price> price = entry.last().price().replacement(market, ceiling);
            boolean pooled = entry.answer() != BroadcastResult.REFUSED
                    && entry.nonce() < pass.chain().pooledNonce();
            if (price.isEmpty() && pooled) {
                return Uni.createFrom().voidItem();
            }
            pass.state().broadcast(entry);
            var step = new Step.Replace(entry, price.orElse(market), true);
            return withNoOp(step, noOp, pooled ? leastPrice(step) : ANY_PRICE);
        });
    }

    /** A request is dealt with once, even if the limits leave no room for a higher price. */
    Uni<?> speedUp(QueuedNonce entry) {
        BigInteger ceiling = pass.chain().ceilings().getOrDefault(entry.nonce(), BigInteger.ZERO);
        return entry.last()
                .price()
                .faster(pass.chain().market(), ceiling)
                .<Uni<?>>map(price -> replace(new Step.Replace(entry, price, false)))
                .orElse(Uni.createFrom().voidItem())
                .invoke(() -> pass.state()
                        .txnOf(entry)
                        .ifPresent(txn -> pass.state()
                                .update(txn.tracked(tracking ->
                                        tracking.withSpeedUps(txn.requests().speedUps())))));
    }

    private Uni<Void> withSameCalls(Step.Replace step) {
        if (step.entry().txnId() == null) {
            // A top-up's fee is bounded by the gate.
            return sign(step, pass.sender().draftOf(step.entry(), null), step.price(), false);
        }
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

    private Uni<Void> withNoOp(Step.Replace step) {
        return pass.sender().noOp(step.entry().nonce()).chain(noOp -> withNoOp(step, noOp, leastPrice(step)));
    }

    /** A wallet pays for its no-op within the transaction's limits. A relayer must always be able to free its nonce. */
    private Uni<Void> withNoOp(Step.Replace step, Draft noOp, Price least) {
        return pass.state()
                .txnOf(step.entry())
                .filter(txn -> !pass.isRelayers())
                .map(txn -> pass.reservePrice(txn, noOp, least, step.price()))
                .orElseGet(() -> Uni.createFrom().item(Optional.of(step.price())))
                .chain(price -> price.isPresent()
                        ? sign(step, noOp, price.get(), true)
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> sign(Step.Replace step, Draft draft, Price price, boolean noOp) {
        return pass.signAgain(step.entry(), draft, price, noOp)
                .invoke(entry -> pass.state().saveSigned(entry, draft))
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
        return stuck && pass.state().hasOrdersBehind(entry);
    }

    private static Price leastPrice(Step.Replace step) {
        return step.entry().answer() == BroadcastResult.REFUSED
                ? ANY_PRICE
                : step.entry().last().price().leastReplacement();
    }
}
