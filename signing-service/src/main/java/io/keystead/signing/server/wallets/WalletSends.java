package io.keystead.signing.server.wallets;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.transactions.Payments;
import io.keystead.signing.transactions.PrepareRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends the calls of a request to {@code /wallets/{id}/rpc}, and waits briefly for their hash. */
@Singleton
public class WalletSends {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final RetriedSends retries;
    private final Payments payments;
    private final Duration patience;

    WalletSends(RetriedSends retries, Payments payments, Settings settings) {
        this.retries = retries;
        this.payments = payments;
        // The reply has to reach auth-service before that gives up.
        this.patience = Collections.min(
                List.of(LONGEST_WAIT, settings.outbound().timeout().dividedBy(3)));
    }

    /** The {@code hash} is empty while the transaction is held or queued. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Sent(String hash, String caip2, UUID transactionId, String status, String state) {}

    /** An accepted transaction that may still run is answered as a success, since an error invites a second payment. */
    public Uni<Sent> send(WalletCall call, List<Call> calls, @Nullable Long gasLimit) {
        AnyNetwork network = call.requireNetwork();
        return retries.send(
                        call,
                        key -> new PrepareRequest(
                                call.acting().principal(),
                                call.walletId(),
                                network,
                                calls,
                                call.sponsor(),
                                gasLimit,
                                key))
                .chain(txn -> payments.awaitSigned(txn, patience).onFailure().recoverWithItem(txn))
                .map(txn -> describe(txn, network));
    }

    private static Sent describe(Transaction txn, AnyNetwork network) {
        String hash = PaymentView.hashOf(txn);
        if (hash == null && txn.state().hasEnded()) {
            throw Objects.requireNonNullElse(txn.progress().failure(), Failure.CANCELLED)
                    .toException()
                    .with("transaction_id", txn.id().toString());
        }
        return new Sent(
                Objects.requireNonNullElse(hash, ""),
                Networks.caip2(network),
                txn.id(),
                PaymentView.statusOf(txn),
                txn.state().wireName());
    }
}
