package io.keystead.client.server;

import io.keystead.client.Network;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;

/** Single payments, and the transactions of every wallet. */
public final class PaymentsClient {
    private final ServerApi api;

    PaymentsClient(ServerApi api) {
        this.api = api;
    }

    private record Request(String caip2, String to, String token, BigInteger amount, boolean sponsor) {}

    /**
     * Answers as soon as the payment is queued, or held for approval.
     *
     * @param idempotencyKey names the payment in your own books. After any failure, send it again with the same key
     */
    public Payment send(String walletId, Transfer transfer, Gas gas, String idempotencyKey) {
        var request = new Request(
                Route.caip2(transfer.network()),
                transfer.to(),
                transfer.token(),
                transfer.amount(),
                gas == Gas.SPONSORED);
        return api.post(Route.of("wallets", walletId, "payments"), request, idempotencyKey, Payment.class);
    }

    public Payment get(String id) {
        return api.get(Route.of("transactions", id), Payment.class);
    }

    /** Answers the payment when it has ended, or as it stands when the time is up. */
    public Payment await(String id, Duration timeout) {
        return Polling.until(() -> get(id), Payment::hasEnded, timeout);
    }

    /** Newest first. */
    public Listing<Payment> list(PaymentFilter filter) {
        return api.list(filter.route, Payment.class);
    }

    public Payment cancel(String id) {
        return api.post(Route.of("transactions", id, "cancel"), Map.of(), Payment.class);
    }

    public Payment speedUp(String id) {
        return api.post(Route.of("transactions", id, "speed_up"), Map.of(), Payment.class);
    }

    public SponsorSpending sponsorSpending(Network network, int days) {
        return api.get(
                Route.of("sponsor_spending").with("caip2", Route.caip2(network)).with("days", days),
                SponsorSpending.class);
    }
}
