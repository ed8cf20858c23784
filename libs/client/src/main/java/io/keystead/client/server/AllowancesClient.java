package io.keystead.client.server;

import io.keystead.client.Network;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a wallet may pay without approval. */
public final class AllowancesClient {
    private final ServerApi api;

    AllowancesClient(ServerApi api) {
        this.api = api;
    }

    /**
     * The outcome of a change.
     *
     * @param data the wallet's allowances as they stand
     * @param approval what a raise waits for. Null for a lowering, which is immediate
     */
    public record Change(List<Allowance> data, @Nullable Approval approval) {}

    private record Request(String caip2, String token, BigInteger amount, String period) {}

    public List<Allowance> list(String walletId, Network network) {
        return api.list(
                        Route.of("wallets", walletId, "allowances").with("caip2", Route.caip2(network)),
                        Allowance.class)
                .data();
    }

    public Change set(String walletId, Network network, String token, BigInteger amount, Duration period) {
        var request = new Request(Route.caip2(network), token, amount, period.toSeconds() + "s");
        return api.send("PUT", Route.of("wallets", walletId, "allowances"), request, Change.class);
    }
}
