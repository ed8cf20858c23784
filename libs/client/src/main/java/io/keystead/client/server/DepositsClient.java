package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** The deposits to the project's wallets. */
public final class DepositsClient {
    private final ServerApi api;

    DepositsClient(ServerApi api) {
        this.api = api;
    }

    /**
     * Deposits in the order of their latest change.
     *
     * @param nextCursor is given on the last page too. Store it with what the page changed, and resume there
     * @param hasMore may be true of a page that is short or empty
     */
    public record Page(
            @JsonProperty(required = true) List<Deposit> data,
            @JsonProperty(required = true) String nextCursor,
            boolean hasMore) {}

    /** The first page. */
    public Page list(DepositFilter filter) {
        return api.get(filter.route, Page.class);
    }

    /** What is new or has changed since the page that gave the cursor. */
    public Page list(DepositFilter filter, String cursor) {
        return api.get(filter.route.with("cursor", cursor), Page.class);
    }

    public Deposit get(String id) {
        return api.get(Route.of("deposits", id), Deposit.class);
    }
}
