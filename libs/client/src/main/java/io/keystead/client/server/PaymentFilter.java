package io.keystead.client.server;

import io.keystead.client.Network;
import io.keystead.client.transactions.TransactionState;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which payments to list. Each method adds a condition. */
public final class PaymentFilter {
    /** Those of all the project's own wallets. */
    public static final PaymentFilter ALL = new PaymentFilter(Route.of("transactions"));

    final Route route;

    private PaymentFilter(Route route) {
        this.route = route;
    }

    public PaymentFilter wallet(String walletId) {
        return with("wallet_id", walletId);
    }

    public PaymentFilter network(Network network) {
        return with("caip2", Route.caip2(network));
    }

    public PaymentFilter states(TransactionState... states) {
        return with(
                "state",
                Stream.of(states)
                        .map(state -> state.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(",")));
    }

    public PaymentFilter since(Instant time) {
        return with("since", time.toEpochMilli());
    }

    /** The time itself is left out. */
    public PaymentFilter until(Instant time) {
        return with("until", time.toEpochMilli());
    }

    /** Those whose calls mention the address. */
    public PaymentFilter address(String address) {
        return with("address", address);
    }

    public PaymentFilter hash(String hash) {
        return with("hash", hash);
    }

    public PaymentFilter idempotencyKey(String key) {
        return with("idempotency_key", key);
    }

    public PaymentFilter pageSize(int size) {
        return with("limit", size);
    }

    private PaymentFilter with(String name, Object value) {
        return new PaymentFilter(route.with(name, value));
    }
}
