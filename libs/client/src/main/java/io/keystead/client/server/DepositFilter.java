package io.keystead.client.server;

import io.keystead.client.Network;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which deposits to list. Each method adds a condition. */
public final class DepositFilter {
    /** Those of server wallets and of users' wallets, for a key that may read both. */
    public static final DepositFilter ALL = new DepositFilter(Route.of("deposits"));

    final Route route;

    private DepositFilter(Route route) {
        this.route = route;
    }

    public DepositFilter owner(Deposit.Owner owner) {
        return with("owner", owner.name().toLowerCase(Locale.ROOT));
    }

    public DepositFilter wallet(String walletId) {
        return with("wallet_id", walletId);
    }

    public DepositFilter externalId(String externalId) {
        return with("external_id", externalId);
    }

    public DepositFilter network(Network network) {
        return with("caip2", Route.caip2(network));
    }

    /** A ledger should not use it, or it misses that a deposit was reverted. */
    public DepositFilter statuses(Deposit.Status... statuses) {
        return with(
                "status",
                Stream.of(statuses)
                        .map(status -> status.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(",")));
    }

    public DepositFilter verified(boolean verified) {
        return with("verified", verified);
    }

    public DepositFilter pageSize(int size) {
        return with("limit", size);
    }

    private DepositFilter with(String name, Object value) {
        return new DepositFilter(route.with(name, value));
    }
}
