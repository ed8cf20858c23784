package io.keystead.devstack;

import java.util.List;
import java.util.Locale;

/** The four services, and the path prefixes that a gateway may pass to each. */
public enum Service {
    AUTH("/rpc/", "/v1/", "/.well-known/", "/oidc/", "/wallet/", "/console/", "/server/", "/agent/"),
    SIGNING,
    TRUSTLIST("/trustlists/"),
    INDEXER("/indexer/", "/mcp");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> publicPrefixes;

    Service(String... publicPrefixes) {
        this.publicPrefixes = List.of(publicPrefixes);
    }

    /** The service's name and folder, such as {@code auth-service}. */
    public String module() {
        return name().toLowerCase(Locale.ROOT) + "-service";
    }

    public List<String> publicPrefixes() {
        return publicPrefixes;
    }
}
