package io.keystead.trustlist.lists;

import io.keystead.platform.config.Settings;
import io.keystead.trustlist.registry.RegistryScopes;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** The networks that have a registry, which is all that the server knows. */
@Path("/trustlists/v1/networks")
public class NetworksResource {
    private final RegistryScopes scopes;
    private final List<Views.NetworkView> networks;

    NetworksResource(RegistryScopes scopes, Settings settings) {
        this.scopes = scopes;
        this.networks = settings.allNetworks().stream()
                .map(network -> new Views.NetworkView(network.id(), network.name()))
                .toList();
    }

    @GET
    @NonBlocking
    public Views.Networks networks(RoutingContext http) {
        return new Views.Networks(scopes.project(http).displayName(), networks);
    }
}
