package io.keystead.trustlist.lists;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Text;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.documents.Documents;
import io.keystead.trustlist.registry.Registries;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.RegistryEdit;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryScopes;
import io.keystead.trustlist.registry.Time;
import io.keystead.trustlist.registry.Trustlist;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the routes under a network share: their path, query, owner's token and body. */
@Singleton
class ListRequests {
    static final String NETWORK = "/trustlists/v1/networks/{network}";
    static final String LIST = NETWORK + "/lists/{list}";
    static final int MAX_NAME_LENGTH = 100;

    private static final Pattern BEARER = Pattern.compile("(?i)\\s*Bearer\\s+(\\S+)\\s*");

    private final RegistryScopes scopes;
    private final Registries registries;
    private final Time time;
    private final Settings settings;

    ListRequests(RegistryScopes scopes, Registries registries, Time time, Settings settings) {
        this.settings = settings;
        this.scopes = scopes;
        this.registries = registries;
        this.time = time;
    }

    interface Reading<T> {
        T from(RegistryScope scope, Registry registry, long now);
    }

    /** A list may hold thousands of entries, so it is read off the event loop. */
    <T> Uni<T> read(RoutingContext http, String network, Reading<T> reading) {
        return read(scopes.of(http, network), reading);
    }

    <T> Uni<T> read(RegistryScope scope, Reading<T> reading) {
        return registries
                .latest(scope)
                .chain(registry -> Contexts.offload(() -> reading.from(scope, registry, time.now())));
    }

    <T> Uni<T> edit(RoutingContext http, String network, Function<RegistryEdit, T> change) {
        return registries.edit(scopes.of(http, network), token(http), change);
    }

    <T> Uni<T> dryRun(RoutingContext http, String network, Function<RegistryEdit, T> change) {
        return registries.dryRun(scopes.of(http, network), token(http), change);
    }

    /** YAML or JSON, whatever the Content-Type. It is parsed on first use, so a stranger's body never is. */
    static Supplier<Document> body(RoutingContext http) {
        byte[] bytes =
                http.body().isEmpty() ? new byte[0] : http.body().buffer().getBytes();
        AtomicReference<@Nullable Document> parsed = new AtomicReference<>();
        return () -> requireNonNull(parsed.updateAndGet(known -> known == null ? Documents.parse(bytes) : known));
    }

    static int listId(String written) {
        return (int) parameter("list", written).number(Trustlist.MAX_ID);
    }

    Family family(String network) {
        return settings.anyNetwork(network).family();
    }

    AccountAddress address(String network, String name, String written) {
        return parameter(name, written).as(family(network)::address);
    }

    static Document parameter(String name, String written) {
        return Documents.of(name, TextNode.valueOf(written));
    }

    /** A flag with no value, as in {@code ?prune}, is set. */
    static boolean flag(RoutingContext http, String name) {
        return switch (Inputs.keyword(requireNonNullElse(http.queryParams().get(name), "false"))) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw ApiException.invalid(name, "must be true or false");
        };
    }

    /** A mistyped {@code dryRun} must not become a real import. */
    static void requireOnlyQuery(RoutingContext http, String... known) {
        for (String name : http.queryParams().names()) {
            if (Arrays.stream(known).noneMatch(name::equalsIgnoreCase)) {
                throw ApiException.invalid(
                        Text.printable(name, MAX_NAME_LENGTH),
                        "is not a query parameter here. These are: " + String.join(", ", known));
            }
        }
    }

    static @Nullable String label(Document entry) {
        return entry.get("label")
                .optional()
                .filter(label -> !label.text().isEmpty())
                .map(label -> label.text(MAX_NAME_LENGTH))
                .orElse(null);
    }

    private static @Nullable Secret token(RoutingContext http) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(http.request().getHeader("Authorization"), ""));
        return bearer.matches() ? new Secret(bearer.group(1)) : null;
    }
}
