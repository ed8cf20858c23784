package io.keystead.trustlist.registry;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.internal.InternalAuth;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;

/** Finds the scope that a request is about. */
@Singleton
public class RegistryScopes {
    private final Settings settings;
    private final AccessKeys accessKeys;
    private final InternalAuth internalAuth;

    /** The usual spellings, which spare the hot path a parse. */
    private final Map<String, AnyNetwork> networks = new HashMap<>();

    RegistryScopes(Settings settings, AccessKeys accessKeys, InternalAuth internalAuth) {
        this.settings = settings;
        this.accessKeys = accessKeys;
        this.internalAuth = internalAuth;
        for (AnyNetwork network : settings.allNetworks()) {
            networks.put(network.id(), network);
            networks.put(network.name(), network);
        }
    }

    public Project project(RoutingContext request) {
        return accessKeys.require(request);
    }

    public RegistryScope of(RoutingContext request, String network) {
        return of(project(request), network);
    }

    public RegistryScope internal(String projectId, String network) {
        return of(internalAuth.project(projectId), network);
    }

    public RegistryScope of(Project project, String network) {
        AnyNetwork known = networks.get(network);
        return new RegistryScope(project, known == null ? settings.anyNetwork(network) : known);
    }
}
