package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.limits.FundingLimit;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Transfers;
import io.keystead.signing.sending.relayers.FundingNeeds;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.keystead.signing.sending.relayers.Thresholds;
import io.keystead.signing.sending.relayers.TopUpRequests;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;

/**
 * Signs top-ups as entries of the funding key's queue. A relayer gets none while that queue has an entry for it, and only the
 * holder of the queue's lease can add one, so it has one at a time. A request stands until the relayer is seen with funds.
 */
@Singleton
class TopUps {
    /** The balance and the daily limit must leave room for a top-up's fee to rise to this many times its first offer. */
    private static final BigInteger FEE_HEADROOM = BigInteger.valueOf(4);

    private final Pool database;
    private final QueueStore store;
    private final RelayerPool relayers;
    private final FundingLimit limit;

    TopUps(Pool database, QueueStore store, RelayerPool relayers, FundingLimit limit) {
        this.database = database;
        this.store = store;
        this.relayers = relayers;
        this.limit = limit;
    }

    /** Empty, with no statement, for any queue but a funding key's. */
    Uni<List<KeyIdentity>> requestedOf(NonceQueue queue) {
        boolean isFunding = queue.signer().isRelayer()
                && relayers.funding(queue.network())
                        .filter(funding -> funding.fundingKey().equals(queue.signer()))
                        .isPresent();
        return isFunding
                ? TopUpRequests.on(database, queue.network())
                : Uni.createFrom().item(List.of());
    }

    Uni<Void> sign(Pass pass, List<KeyIdentity> requested) {
        if (requested.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        FundingNeeds funding = relayers.funding(pass.network()).orElseThrow();
        List<KeyIdentity> unpaid = requested.stream()
                .filter(isPaidBy(pass, pass.state().withoutInclusion()).negate())
                .toList();
        return funding.confirm(unpaid)
                .call(needs -> TopUpRequests.remove(
                        database,
                        unpaid.stream()
                                .filter(key -> needs.stream()
                                        .noneMatch(need -> need.relayer().equals(key)))
                                .toList()))
                .chain(needs -> allEntries(pass)
                        .chain(entries -> Sequence.whileTrue(
                                needs.stream()
                                        .filter(need -> !isPaidBy(pass, entries).test(need.relayer()))
                                        .toList(),
                                need -> topUp(pass, need, funding.thresholds()))));
    }

    /** A pass does not load the entries that are mined and only wait for confirmations. */
    private Uni<List<QueuedNonce>> allEntries(Pass pass) {
        return store.commit(pass.state())
                .chain(() -> Sql.list(
                        database,
                        "select body from slot where network = $1 and sender = $2",
                        row -> Json.readTrusted(row.getString(0), QueuedNonce.class),
                        pass.network().id(),
                        pass.state().queue().sender()));
    }

    /** Answers false if the other relayers must wait. */
    private Uni<Boolean> topUp(Pass pass, FundingNeeds.Need need, Thresholds thresholds) {
        if (pass.state().unmined().size() >= pass.sender().maxUnmined()) {
            return Uni.createFrom().item(false);
        }
        Transfers transfers = pass.sender().transfers();
        BigInteger uncommitted = new Funds(pass.state(), pass.sender()).uncommitted();
        return limit.left(pass.network(), pass.state().queue().signer())
                .map(uncommitted::min)
                .chain(available -> {
                    BigInteger most = thresholds.topUpFor(need.balance(), available);
                    if (most.signum() == 0) {
                        return Uni.createFrom().item(true);
                    }
                    return transfers.topUp(need.relayer(), most).chain(draft -> {
                        BigInteger fees = draft.feeAt(pass.sender().marketPrice())
                                .multiply(FEE_HEADROOM)
                                .add(draft.deploymentFee());
                        BigInteger amount = thresholds.topUpFor(need.balance(), available.subtract(fees));
                        if (amount.signum() == 0) {
                            return Uni.createFrom().item(true);
                        }
                        return amount.equals(most)
                                ? send(pass, draft, available)
                                : transfers.topUp(need.relayer(), amount).chain(less -> send(pass, less, available));
                    });
                });
    }

    private static Uni<Boolean> send(Pass pass, Draft draft, BigInteger available) {
        Price offer = pass.sender().marketPrice();
        Price price = offer.cappedAt(draft.priceWithin(available.subtract(draft.value()), offer.tip()));
        long nonce = pass.state().freeNonce(pass.chain());
        if (price.max().compareTo(pass.sender().leastPrice().max()) < 0) {
            return Uni.createFrom().item(false);
        }
        if (!pass.sender().state().deployed()) {
            // Its deployment wakes the queue when it is mined.
            return pass.state().entries().stream().anyMatch(entry -> entry.nonce() == 0)
                    ? Uni.createFrom().item(false)
                    : pass.fillWithNoOp(0, price).replaceWith(false);
        }
        return pass.signFirst(null, draft, nonce, price)
                .invoke(pass.state()::saveAndBroadcast)
                .replaceWith(true);
    }

    private static Predicate<KeyIdentity> isPaidBy(Pass pass, List<QueuedNonce> entries) {
        return relayer ->
                entries.stream().anyMatch(entry -> pass.sender().transfers().pays(entry, relayer));
    }
}
