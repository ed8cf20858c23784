package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.Settings;
import io.keystead.signing.model.KeyIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the operator which addresses to fund. */
@Path("/q/relayers")
public class RelayerResource {
    private final Settings settings;
    private final RelayerPool pool;

    RelayerResource(Settings settings, RelayerPool pool) {
        this.settings = settings;
        this.pool = pool;
    }

    /**
     * One of the operator's accounts.
     *
     * @param role "relayer", or "funding" for the account that tops up the others
     * @param balance in wei or FRI, and absent until the node has answered
     */
    record Listing(
            String network,
            String role,
            String address,
            @Nullable String balance) {}

    @GET
    public List<Listing> list() {
        return settings.allNetworks().stream()
                .flatMap(network -> pool.find(network).stream())
                .flatMap(relayers -> Stream.concat(
                        relayers.keys().stream().map(key -> listing(relayers, "relayer", key)),
                        Stream.ofNullable(relayers.fundingKey).map(key -> listing(relayers, "funding", key))))
                .toList();
    }

    private static Listing listing(NetworkRelayers relayers, String role, KeyIdentity key) {
        return new Listing(
                relayers.network.name(),
                role,
                key.address(),
                relayers.balances.of(key).map(BigInteger::toString).orElse(null));
    }
}
