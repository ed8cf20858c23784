package io.keystead.client.server;

import io.keystead.client.Network;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Payouts of up to 1,000 rows. */
public final class PayoutsClient {
    private final ServerApi api;

    PayoutsClient(ServerApi api) {
        this.api = api;
    }

    private record Request(String caip2, boolean sponsor, List<Payout.Order> rows) {}

    /** The same rows give the same payout, so it is safe to repeat after any failure. */
    public Payout create(String walletId, Network network, List<Payout.Order> rows, Gas gas) {
        var request = new Request(Route.caip2(network), gas == Gas.SPONSORED, rows);
        return api.post(Route.of("wallets", walletId, "payouts"), request, Payout.class);
    }

    public Payout get(String id) {
        return api.get(Route.of("payouts", id), Payout.class);
    }

    /** Answers the payout when it is done, or as it stands when the time is up. */
    public Payout await(String id, Duration timeout) {
        return Polling.until(() -> get(id), Payout::done, timeout);
    }

    public Listing<Payout> list() {
        return api.list(Route.of("payouts"), Payout.class);
    }

    public Listing<Payout> list(String walletId) {
        return api.list(Route.of("payouts").with("wallet_id", walletId), Payout.class);
    }

    public Listing<Payout.Row> rows(String id) {
        return api.list(Route.of("payouts", id, "rows"), Payout.Row.class);
    }

    public Payout cancel(String id) {
        return api.post(Route.of("payouts", id, "cancel"), Map.of(), Payout.class);
    }
}
