package io.keystead.signing.limits;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what a wallet pays, with no approval, to parties that it does not trust. A transaction counts from when it is
 * queued until one period after it has run, so payments that are stalled and then run together cannot pass the allowance.
 * Ledgers are locked in the order of their tokens, and a wallet's before the one that it shares.
 */
@Singleton
public class Allowances implements SpendingLimit {
    private final Pool database;
    private final AllowanceStore store;

    Allowances(Pool database, AllowanceStore store) {
        this.database = database;
        this.store = store;
    }

    /** A cost for each token of which the wallet has an allowance. Whether there is room is not known yet. */
    public record Claim(KeyIdentity wallet, String network, List<Part> parts) {
        public record Part(Allowance allowance, BigInteger amount) {
            String token() {
                return allowance.token().key();
            }
        }

        /** Such as "5 USDC and 0.1 ETH". */
        public String inWords() {
            return parts.stream()
                    .map(part -> part.allowance().token().show(part.amount()))
                    .collect(Collectors.joining(" and "));
        }
    }

    /** The request can still go through if the guardians approve it. */
    public static final class UsedUpException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private UsedUpException(String message) {
            super(message, null, false, false);
        }
    }

    private record Reserved(String token, BigInteger amount, String terms, long position) {}

    /** Empty if the cost could not be read, or is of any token for which the wallet has no allowance. */
    public Uni<Optional<Claim>> claim(KeyIdentity wallet, AnyNetwork network, @Nullable List<Cost> cost) {
        if (cost == null || cost.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        return store.of(database, wallet, network).map(allowances -> {
            List<Claim.Part> parts = cost.stream()
                    .sorted(Comparator.comparing(Cost::token))
                    .flatMap(each -> Optional.ofNullable(allowances.get(each.token()))
                            .filter(allowance -> allowance.rate().amount().signum() > 0)
                            .map(allowance -> new Claim.Part(allowance, each.amount()))
                            .stream())
                    .toList();
            return parts.size() == cost.size() ? Optional.of(new Claim(wallet, network.id(), parts)) : Optional.empty();
        });
    }

    /**
     * For a signature that leaves the service. Nothing says whether it is ever used, so it is never given back. Signing the
     * same thing again counts it from now, and not twice. Fails with {@link UsedUpException}, having counted nothing.
     *
     * @param first charges other limits in the same database transaction
     */
    public Uni<Void> chargeSigned(UUID id, Claim claim, @Nullable Function<SqlClient, Uni<Void>> first) {
        return database.withTransaction(
                transaction -> (first == null ? Uni.createFrom().voidItem() : first.apply(transaction))
                        .chain(() -> charge(transaction, id, claim, false)));
    }

    /** Whether a user's wallet could pay that now. It counts nothing. */
    public Uni<Boolean> hasRoomFor(Claim claim) {
        return Sequence.map(claim.parts(), part -> {
                    Rate limit = part.allowance().rate();
                    return AllowanceLedger.of(claim.wallet(), claim.network(), part.token())
                            .usage(database, limit.period())
                            .map(usage -> usage.used().add(part.amount()).compareTo(limit.amount()) <= 0);
                })
                .map(answers -> !answers.contains(false));
    }

    /** Whether that much is reserved for a transaction, and still fits if an allowance has been lowered since. */
    public Uni<Boolean> isReserved(UUID txnId, Claim claim) {
        return Sql.list(
                        database,
                        "select * from allowance_charge where id = $1 and wallet_id = $2 and network = $3"
                                + " and counted_from = 'infinity'",
                        row -> new Reserved(
                                row.getString("token"),
                                Sql.integer(row, "amount"),
                                row.getString("terms"),
                                row.getLong("position")),
                        txnId,
                        claim.wallet().id(),
                        claim.network())
                .chain(all -> Sequence.map(
                        claim.parts(),
                        part -> all.stream()
                                .filter(reserved -> reserved.token().equals(part.token())
                                        && reserved.amount().compareTo(part.amount()) >= 0)
                                .findFirst()
                                .map(reserved -> stillFits(claim, part.allowance(), reserved))
                                .orElse(Uni.createFrom().item(false))))
                .map(answers -> !answers.contains(false));
    }

    @Override
    public Uni<Void> reserve(SqlClient transaction, Spend spend) {
        Claim claim = spend.claim();
        return claim == null
                ? Uni.createFrom().voidItem()
                : charge(transaction, spend.txn().id(), claim, true);
    }

    /** A transaction fails only once nothing that was signed for it can run, short of a reorg. */
    @Override
    public Uni<Void> settle(SqlClient transaction, List<Transaction> finished) {
        var ended = new Columns(
                finished.stream().filter(txn -> txn.accepted().usesAllowance()).toList());
        if (ended.rows().isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                        transaction,
                        """
                        update allowance_charge charge set changed_at = now(),
                            counted_from = case when ran then clock_timestamp() else '-infinity' end
                        from unnest($1::text[]::uuid[], $2::text[]::boolean[]) ended (id, ran)
                        where charge.id = ended.id and charge.id = any($1::text[]::uuid[])""",
                        ended.of(Transaction::id),
                        ended.of(txn -> txn.state() == TransactionState.EXECUTED))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> reopen(SqlClient transaction, Settled settled) {
        Transaction txn = settled.txn();
        if (!txn.accepted().usesAllowance()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.list(
                        transaction,
                        "update allowance_charge set counted_from = 'infinity', changed_at = now() where id = $1"
                                + " returning token",
                        row -> row.getString("token"),
                        txn.id())
                .chain(tokens -> Sequence.forEach(
                        tokens.stream().sorted().toList(),
                        token -> AllowanceLedger.of(txn.key(), txn.network(), token)
                                .forgetTotal(transaction)
                                .call(() -> AllowanceLedger.sharedBy(txn.key(), txn.network(), token)
                                        .map(shared -> shared.forgetTotal(transaction))
                                        .orElse(Uni.createFrom().item(0)))));
    }

    private static Uni<Void> charge(SqlClient transaction, UUID id, Claim claim, boolean untilEnded) {
        return Sequence.forEach(claim.parts(), part -> {
            Allowance allowance = part.allowance();
            var own = AllowanceLedger.of(claim.wallet(), claim.network(), part.token());
            Optional<AllowanceLedger> shared = AllowanceLedger.sharedBy(claim.wallet(), claim.network(), part.token());
            return Sql.list(
                            transaction,
                            """
                            insert into allowance_charge as charge
                                (id, wallet_id, token, network, shared_id, amount, terms, counted_from)
                            values ($1, $2, $3, $4, $5, $6, $7, case when $8 then 'infinity' else clock_timestamp() end)
                            on conflict (id, wallet_id, token) do update
                            set amount = greatest(charge.amount, $6), counted_from = excluded.counted_from, changed_at = now()
                            returning amount""",
                            row -> Sql.integer(row, "amount"),
                            id,
                            claim.wallet().id(),
                            part.token(),
                            claim.network(),
                            shared.map(AllowanceLedger::holderId).orElse(null),
                            part.amount(),
                            allowance.terms(),
                            untilEnded)
                    .map(charged -> charged.get(0))
                    .call(amount -> own.add(transaction, amount, allowance.rate())
                            .invoke(used -> requireRoom("the wallet's allowance", part, allowance.rate(), used)))
                    .call(amount -> shared.isEmpty()
                            ? Uni.createFrom().voidItem()
                            : shared.get()
                                    .add(transaction, amount, allowance.shared())
                                    .invoke(used -> requireRoom(
                                            "the server wallets' shared allowance", part, allowance.shared(), used)));
        });
    }

    private static void requireRoom(String name, Claim.Part part, @Nullable Rate limit, BigInteger used) {
        if (limit != null && used.compareTo(limit.amount()) > 0) {
            BigInteger left = limit.amount().add(part.amount()).subtract(used).max(BigInteger.ZERO);
            throw new UsedUpException("It would exceed %s of %s, of which %s is left."
                    .formatted(
                            name,
                            limit.inWords(part.allowance().token()),
                            part.allowance().token().show(left)));
        }
    }

    private Uni<Boolean> stillFits(Claim claim, Allowance allowance, Reserved reserved) {
        if (reserved.terms().equals(allowance.terms())) {
            return Uni.createFrom().item(true);
        }
        Rate shared = allowance.shared();
        return fits(AllowanceLedger.of(claim.wallet(), claim.network(), reserved.token()), allowance.rate(), reserved)
                .chain(own -> own && shared != null
                        ? fits(
                                AllowanceLedger.sharedBy(claim.wallet(), claim.network(), reserved.token())
                                        .orElseThrow(),
                                shared,
                                reserved)
                        : Uni.createFrom().item(own));
    }

    private Uni<Boolean> fits(AllowanceLedger ledger, Rate limit, Reserved reserved) {
        return ledger.usedUpTo(database, limit.period(), reserved.position())
                .map(used -> used.compareTo(limit.amount()) <= 0);
    }
}
