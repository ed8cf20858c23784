package io.keystead.signing.transactions;

import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.gate.PolicyDecision;
import io.keystead.signing.limits.Allowances;
import io.keystead.signing.limits.FeeAllowance;
import io.keystead.signing.model.Acceptance;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;

/** Foresees what {@link Execution} would make of a quote. It reserves nothing, so the answer can go out of date. */
@Singleton
public class OpenQuotes {
    private final Pool database;
    private final Settings settings;
    private final TransactionStore transactions;
    private final Execution execution;
    private final Reviews reviews;
    private final Allowances allowances;
    private final FeeAllowance fees;

    OpenQuotes(
            Pool database,
            Settings settings,
            TransactionStore transactions,
            Execution execution,
            Reviews reviews,
            Allowances allowances,
            FeeAllowance fees) {
        this.database = database;
        this.settings = settings;
        this.transactions = transactions;
        this.execution = execution;
        this.reviews = reviews;
        this.allowances = allowances;
        this.fees = fees;
    }

    public enum Approval {
        NOT_NEEDED,
        /** It would be needed, but the wallet's allowances have room. */
        WITHIN_ALLOWANCE,
        NEEDED,
        /** The calls need none, but the wallet has paid its day's allowance of fees. */
        NEEDED_FOR_FEE;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public record OpenQuote(Transaction txn, AnyNetwork network, Approval approval) {}

    /** Fails if it is not a quote any more, or if no approval could have it signed. */
    public Uni<OpenQuote> find(Principal principal, String txnId) {
        return transactions
                .owned(database, principal, txnId)
                .chain(execution::current)
                .chain(txn -> {
                    String state = Status.of(txn).state();
                    if (txn.state() != TransactionState.QUOTED) {
                        throw ApiException.invalid("txnId", "names a transaction that is already " + state)
                                .withStatus(409);
                    }
                    return foresee(principal, txn);
                });
    }

    /** For a quote that need not be stored. */
    public Uni<OpenQuote> foresee(Principal principal, Transaction quote) {
        AnyNetwork network = settings.anyNetwork(quote.network());
        Transaction queued = quote.queued(
                new Acceptance(principal, Instant.now(), quote.quote().choose(null)));
        return approvalOf(queued, network).map(approval -> new OpenQuote(quote, network, approval));
    }

    private Uni<Approval> approvalOf(Transaction queued, AnyNetwork network) {
        return reviews.of(queued, network)
                .chain(review -> ofCalls(queued.key(), network, review.decision()))
                .chain(approval -> approval == Approval.NEEDED
                        ? Uni.createFrom().item(approval)
                        : fees.hasRoomFor(database, queued).map(room -> room ? approval : Approval.NEEDED_FOR_FEE));
    }

    private Uni<Approval> ofCalls(KeyIdentity wallet, AnyNetwork network, PolicyDecision decision) {
        if (!decision.needsApproval()) {
            return Uni.createFrom().item(Approval.NOT_NEEDED);
        }
        return allowances
                .claim(
                        wallet,
                        network,
                        Objects.requireNonNull(decision.verdict()).cost())
                .chain(claim -> claim.map(allowances::hasRoomFor)
                        .orElse(Uni.createFrom().item(false)))
                .map(room -> room ? Approval.WITHIN_ALLOWANCE : Approval.NEEDED);
    }
}
