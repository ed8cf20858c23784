package io.keystead.trustlist.lists;

import io.keystead.platform.config.Settings;
import io.keystead.trustlist.registry.Realms;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** The networks that have a registry, which is all that the server knows. */
@Path("/trustlists/v1/networks")
public class NetworksResource {
    private final Realms realms;
    private final List<Views.NetworkView> networks;

    NetworksResource(Realms realms, Settings settings) {
        this.realms = realms;
        this.networks = settings.allNetworks().stream()
                .map(network -> new Views.NetworkView(network.id(), network.name()))
                .toList();
    }

    @GET
    @NonBlocking
    public Views.Networks networks(RoutingContext http) {
        return new Views.Networks(realms.project(http).displayName(), networks);
    }
}
