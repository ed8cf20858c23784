package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import io.keystead.client.Network;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Empties deposit wallets, with sponsored gas. */
public final class SweepsClient {
    private final ServerApi api;

    SweepsClient(ServerApi api) {
        this.api = api;
    }

    /** What became of one wallet. */
    public record Outcome(
            String walletId,
            Status status,
            @Nullable BigInteger amount,
            @Nullable String transactionId,
            @Nullable Failure failure) {}

    public enum Status {
        SENDING,
        EMPTY,
        BUSY,
        REFUSED,
        /** A status that is newer than this client. */
        @JsonEnumDefaultValue
        UNKNOWN
    }

    /** A wallet that every server wallet may pay without approval. */
    public record Destination(String walletId, String chainType, String address) {}

    private record Request(String caip2, String token, String to, List<String> walletIds, BigInteger minAmount) {}

    /** Moves the whole balance of the token out of each of up to 100 wallets that holds at least {@code minAmount}. */
    public List<Outcome> sweep(Network network, String token, String to, List<String> walletIds, BigInteger minAmount) {
        var request = new Request(Route.caip2(network), token, to, walletIds, minAmount);
        return api.list("POST", Route.of("sweeps"), request, Outcome.class).data();
    }

    public List<Destination> destinations() {
        return api.list(Route.of("sweep_destinations"), Destination.class).data();
    }

    public Approval addDestination(String walletId) {
        return api.post(Route.of("wallets", walletId, "sweep_destination"), Map.of(), Approval.class);
    }

    /** Answers those that remain. */
    public List<Destination> removeDestination(String walletId) {
        return api.list("DELETE", Route.of("wallets", walletId, "sweep_destination"), Map.of(), Destination.class)
                .data();
    }
}
