package io.keystead.signing.server.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.gate.Trustlists;
import io.keystead.signing.server.Networks;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the project's trustlists. Only a list's own token changes one, so no server key and no staff can. */
@Path("/internal/server/v1")
public class TrustlistResource {
    private static final int PAGE = 100;

    private final InternalAuth auth;
    private final Networks networks;
    private final Trustlists trustlists;

    TrustlistResource(InternalAuth auth, Networks networks, Trustlists trustlists) {
        this.auth = auth;
        this.networks = networks;
        this.trustlists = trustlists;
    }

    record ListsQuestion(String projectId, String network) {}

    record EntriesQuestion(
            String projectId,
            String network,
            int list,
            @Nullable String after,
            int limit) {}

    record Registry(List<StoredList> lists) {}

    record StoredList(int id, String name, String owner, boolean onByDefault, int entries) {}

    record EntryPage(List<Entry> entries, @Nullable String next) {}

    record Entry(
            String dapp,
            @Nullable String label,
            JsonNode filter,
            Instant validAfter,
            boolean active,
            @Nullable Update update) {}

    record Update(Instant due) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record ListView(int id, String name, String owner, boolean onByDefault, int entries) {
        static ListView of(StoredList list) {
            return new ListView(list.id(), list.name(), list.owner(), list.onByDefault(), list.entries());
        }
    }

    /**
     * An address on a list.
     *
     * @param filter a shipped filter's name, or the entry's own rules
     * @param updateDue when a requested change of its filter may be confirmed
     */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record EntryView(
            String address,
            @Nullable String label,
            JsonNode filter,
            long validAfter,
            boolean active,
            @Nullable Long updateDue) {
        static EntryView of(Entry entry) {
            Update update = entry.update();
            return new EntryView(
                    entry.dapp(),
                    entry.label(),
                    entry.filter(),
                    entry.validAfter().toEpochMilli(),
                    entry.active(),
                    update == null ? null : update.due().toEpochMilli());
        }
    }

    @GET
    @Path("trustlists")
    public Uni<Listing<ListView>> lists(RoutingContext context) {
        Project project = project(context);
        AnyNetwork network = networks.parse("caip2", Query.of(context, "caip2").required("caip2"));
        return trustlists
                .ask("registries/lists", project, new ListsQuestion(project.id(), network.id()), Registry.class)
                .map(registry -> new Listing<>(
                        registry.lists().stream().map(ListView::of).toList(), null));
    }

    @GET
    @Path("trustlists/{list}/entries")
    public Uni<Listing<EntryView>> entries(@PathParam("list") String list, RoutingContext context) {
        Project project = project(context);
        Query query = Query.of(context, "caip2", "cursor", "limit");
        AnyNetwork network = networks.parse("caip2", query.required("caip2"));
        if (!list.matches("\\d{1,9}")) {
            throw ApiException.invalid("list", "is not a list's number");
        }
        var question = new EntriesQuestion(
                project.id(),
                network.id(),
                Integer.parseInt(list),
                query.text("cursor").orElse(null),
                query.limit(PAGE, PAGE));
        // Trustlists takes a 404 for a fault of the deployment, so a list that does not exist has no entries.
        return trustlists
                .ask("registries/entries", project, question, EntryPage.class)
                .map(page ->
                        new Listing<>(page.entries().stream().map(EntryView::of).toList(), page.next()));
    }

    private Project project(RoutingContext context) {
        return auth.project(auth.serverCaller(context, ServerScope.WALLETS_READ).projectId());
    }
}
