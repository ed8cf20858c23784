package io.keystead.trustlist.lists;

import io.keystead.trustlist.registry.RegistryScopes;
import io.keystead.trustlist.registry.Trustlist;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** What signing-service reads to show a project's lists in the server API. */
@Path("/internal/registries")
public class InternalRegistryResource {
    private final RegistryScopes scopes;
    private final ListRequests requests;

    InternalRegistryResource(RegistryScopes scopes, ListRequests requests) {
        this.scopes = scopes;
        this.requests = requests;
    }

    public record ListsRequest(String projectId, String network) {}

    public record EntriesRequest(
            String projectId,
            String network,
            int list,
            @Nullable String after,
            int limit) {}

    @POST
    @Path("lists")
    public Uni<Views.RegistryView> lists(ListsRequest request) {
        return requests.read(scopes.internal(request.projectId(), request.network()), Views.RegistryView::of);
    }

    /** A list that does not exist has no entries. */
    @POST
    @Path("entries")
    public Uni<Views.EntryPage> entries(EntriesRequest request) {
        String cursor = request.after();
        String after = cursor == null
                ? ""
                : requests.address(request.network(), "cursor", cursor).lowerHex();
        return requests.read(
                scopes.internal(request.projectId(), request.network()),
                (scope, registry, now) -> Views.EntryPage.of(
                        registry.lists().stream()
                                .filter(list -> list.id() == request.list())
                                .flatMap(Trustlist::sortedEntries),
                        after,
                        request.limit(),
                        now));
    }
}
