package io.keystead.client.server;

import io.keystead.client.Network;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whom a server wallet trusts, and what its approvers are asked. Trusting more is a request, and trusting less is immediate. */
public final class ApprovalsClient {
    private final ServerApi api;

    ApprovalsClient(ServerApi api) {
        this.api = api;
    }

    private record ContactRequest(
            String caip2, String address, @Nullable String label) {}

    private record ListRequest(String caip2, int list) {}

    /** A held payment's approval has the payment's id. */
    public Approval get(String id) {
        return api.get(Route.of("approvals", id), Approval.class);
    }

    public Approval cancel(String id) {
        return api.post(Route.of("approvals", id, "cancel"), Map.of(), Approval.class);
    }

    public Protection protection(String walletId, Network network) {
        return api.get(
                Route.of("wallets", walletId, "protection").with("caip2", Route.caip2(network)), Protection.class);
    }

    public Approval addContact(String walletId, Network network, String address, @Nullable String label) {
        return api.post(
                Route.of("wallets", walletId, "contacts"),
                new ContactRequest(Route.caip2(network), address, label),
                Approval.class);
    }

    public Protection removeContact(String walletId, Network network, String address) {
        return remove(Route.of("wallets", walletId, "contacts", address), network);
    }

    public Approval enableTrustlist(String walletId, Network network, int list) {
        return api.post(
                Route.of("wallets", walletId, "trustlists"),
                new ListRequest(Route.caip2(network), list),
                Approval.class);
    }

    public Protection disableTrustlist(String walletId, Network network, int list) {
        return remove(Route.of("wallets", walletId, "trustlists", Integer.toString(list)), network);
    }

    public Approval unlock(String walletId) {
        return api.post(Route.of("wallets", walletId, "unlock"), Map.of(), Approval.class);
    }

    private Protection remove(Route route, Network network) {
        return api.send("DELETE", route.with("caip2", Route.caip2(network)), Map.of(), Protection.class);
    }
}
