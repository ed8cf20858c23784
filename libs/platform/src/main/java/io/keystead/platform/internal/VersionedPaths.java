package io.keystead.platform.internal;

import io.keystead.platform.framework.HttpFilters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/**
 * Gives each internal wallet method a second path, which release 0.1.0 does not have. That release ignores a field
 * that it does not know, so a request that depends on a newer field takes this path, and an old replica refuses it.
 */
@Singleton
public class VersionedPaths {
    private static final String PLAIN = "/internal/";
    private static final String VERSIONED = "/internal/v2/";
    private static final Pattern ROUTE = Pattern.compile(VERSIONED + "(Wallet|WalletPublic|bundles)/\\w+");

    public static String of(String path) {
        return VERSIONED + path.substring(PLAIN.length());
    }

    /** It runs first, so that every check sees the request once, under its plain path. */
    void install(@Observes HttpFilters filters) {
        filters.register(VersionedPaths::toPlainPath, HttpFilters.BEFORE_CHECKS + 1);
    }

    private static void toPlainPath(RoutingContext context) {
        String path = context.request().path();
        if (path != null && path.startsWith(VERSIONED) && ROUTE.matcher(path).matches()) {
            context.reroute(PLAIN + path.substring(VERSIONED.length()));
        } else {
            context.next();
        }
    }
}
