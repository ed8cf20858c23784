package io.keystead.trustlist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.Address;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.registry.ListEdit;
import io.keystead.trustlist.registry.Refusals;
import io.keystead.trustlist.registry.RegistryEdit;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One list as a whole: its owner, its registry contract, and its file. */
@Path(ListRequests.LIST)
public class ListResource {
    private final ListRequests requests;

    ListResource(ListRequests requests) {
        this.requests = requests;
    }

    @GET
    public Uni<Views.ListView> get(RoutingContext http, String network, String list) {
        return requests.read(
                http,
                network,
                (scope, registry, now) -> Views.ListView.of(registry.list(ListRequests.listId(list)), now));
    }

    @PUT
    @Path("owner")
    public Uni<Views.OwnedList> changeOwner(RoutingContext http, String network, String list) {
        Supplier<Document> body = ListRequests.body(http);
        return requests.edit(
                http,
                network,
                edit -> Views.OwnedList.of(
                        edit.asOwnerOf(ListRequests.listId(list))
                                .changeOwner(
                                        body.get().only("owner").get("owner").text(ListRequests.MAX_NAME_LENGTH)),
                        edit.now()));
    }

    @PUT
    @Path("contract")
    public Uni<Views.ListView> addContract(RoutingContext http, String network, String list) {
        Supplier<Document> body = ListRequests.body(http);
        return requests.edit(http, network, edit -> {
            ListEdit owned = edit.asOwnerOf(ListRequests.listId(list));
            owned.addContract(body.get().only("address").get("address").as(Address::parse));
            return Views.ListView.of(owned.list(), edit.now());
        });
    }

    @DELETE
    @Path("contract")
    public Uni<Views.ListView> removeContract(RoutingContext http, String network, String list) {
        return requests.edit(http, network, edit -> {
            ListEdit owned = edit.asOwnerOf(ListRequests.listId(list));
            owned.removeContract();
            return Views.ListView.of(owned.list(), edit.now());
        });
    }

    @GET
    @Path("file")
    public Uni<Response> export(RoutingContext http, String network, String list) {
        ListRequests.requireOnlyQuery(http, "format", "part");
        boolean json =
                switch (Inputs.keyword(requireNonNullElse(http.queryParams().get("format"), "yaml"))) {
                    case "json" -> true;
                    case "yaml", "yml" -> false;
                    default -> throw ApiException.invalid("format", "must be yaml or json");
                };
        return requests.read(http, network, (scope, registry, now) -> {
            ListExport file = part(
                    ListExport.of(scope.network(), registry.list(ListRequests.listId(list))),
                    http.queryParams().get("part"));
            return Response.ok((json ? Json.text(file) : file.toYaml()).getBytes(UTF_8))
                    .type(json ? "application/json" : "application/yaml")
                    .build();
        });
    }

    @PUT
    @Path("file")
    public Uni<ListImport.Report> importFile(RoutingContext http, String network, String list) {
        ListRequests.requireOnlyQuery(http, "prune", "dryRun");
        boolean prune = ListRequests.flag(http, "prune");
        Supplier<Document> body = ListRequests.body(http);
        Function<RegistryEdit, ListImport.Report> change =
                edit -> new ListImport(edit.asOwnerOf(ListRequests.listId(list)), prune)
                        .apply(body.get(), edit.scope().network());
        return ListRequests.flag(http, "dryRun")
                ? requests.dryRun(http, network, change)
                : requests.edit(http, network, change);
    }

    /** A part is never sent unasked, since it could be taken for the whole list. */
    private static ListExport part(List<ListExport> parts, @Nullable String written) {
        if (written == null && parts.size() > 1) {
            throw Refusals.conflict(
                            "export-in-parts",
                            "This list is too large for one file. Export part=1 to part=" + parts.size() + ".")
                    .with("parts", parts.size());
        }
        long number =
                written == null ? 1 : ListRequests.parameter("part", written).number(Integer.MAX_VALUE);
        if (number < 1 || number > parts.size()) {
            throw ApiException.invalid("part", "must be from 1 to " + parts.size());
        }
        return parts.get((int) number - 1);
    }
}
