package io.keystead.signing.sending.relayers;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the operator which addresses to fund. */
@Path("/q/relayers")
public class RelayerResource {
    private final RelayerAccounts accounts;

    RelayerResource(RelayerAccounts accounts) {
        this.accounts = accounts;
    }

    record Listing(
            String network,
            String role,
            String address,
            @Nullable String balance) {}

    @GET
    public List<Listing> list() {
        return accounts.all().stream()
                .map(account ->
                        new Listing(account.network().name(), account.role(), account.address(), account.balance()))
                .toList();
    }
}
