package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.Settings;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** Tells the operator which addresses to fund. */
@Path("/q/relayers")
public class RelayerResource {
    private final Settings settings;
    private final RelayerPool pool;

    RelayerResource(Settings settings, RelayerPool pool) {
        this.settings = settings;
        this.pool = pool;
    }

    @GET
    public List<RelayerPool.Listing> list() {
        return settings.allNetworks().stream()
                .flatMap(network -> pool.list(network).stream())
                .toList();
    }
}
