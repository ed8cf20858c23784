package io.keystead.trustlist.lists;

import io.keystead.evm.Amounts;
import io.keystead.platform.errors.ApiException;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.filters.Filters;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.ListEdit;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** A list's entries, one at a time. */
@Path(ListRequests.LIST + "/entries")
public class EntriesResource {
    private static final int DEFAULT_PAGE = 100;
    private static final int MAX_PAGE = 1000;

    private final ListRequests requests;

    EntriesResource(ListRequests requests) {
        this.requests = requests;
    }

    @GET
    public Uni<Views.EntryPage> page(RoutingContext http, String network, String list) {
        ListRequests.requireOnlyQuery(http, "after", "limit", "pending");
        String cursor = http.queryParams().get("after");
        String after =
                cursor == null ? "" : requests.address(network, "after", cursor).lowerHex();
        int limit = limit(http.queryParams().get("limit"));
        boolean pending = ListRequests.flag(http, "pending");
        return requests.read(
                http,
                network,
                (scope, registry, now) -> Views.EntryPage.of(
                        registry.list(ListRequests.listId(list))
                                .sortedEntries()
                                .filter(entry -> !pending || !entry.isActive(now) || entry.update() != null),
                        after,
                        limit,
                        now));
    }

    @POST
    @ResponseStatus(201)
    public Uni<Views.EntryView> add(RoutingContext http, String network, String list) {
        Supplier<Document> body = ListRequests.body(http);
        return asOwner(http, network, list, owned -> {
            Document entry = body.get().only("dapp", "label", "filter", "params");
            return owned.add(
                    entry.get("dapp").as(requests.family(network)::address),
                    ListRequests.label(entry),
                    Filters.read(entry.get("filter"), entry.get("params"), requests.family(network)));
        });
    }

    @GET
    @Path("{dapp}")
    public Uni<Views.EntryView> get(RoutingContext http, String network, String list, String dapp) {
        return requests.read(
                http,
                network,
                (scope, registry, now) -> Views.EntryView.of(
                        registry.list(ListRequests.listId(list)).entry(requests.address(network, "dapp", dapp)), now));
    }

    /** Answers with the entry as it was. */
    @DELETE
    @Path("{dapp}")
    public Uni<Views.EntryView> remove(RoutingContext http, String network, String list, String dapp) {
        return asOwner(http, network, list, owned -> owned.remove(requests.address(network, "dapp", dapp)));
    }

    @PUT
    @Path("{dapp}/update")
    public Uni<Views.EntryView> requestUpdate(RoutingContext http, String network, String list, String dapp) {
        Supplier<Document> body = ListRequests.body(http);
        return asOwner(http, network, list, owned -> {
            Document update = body.get().only("filter", "params");
            return owned.requestUpdate(
                    requests.address(network, "dapp", dapp),
                    Filters.read(update.get("filter"), update.get("params"), requests.family(network)));
        });
    }

    @DELETE
    @Path("{dapp}/update")
    public Uni<Views.EntryView> cancelUpdate(RoutingContext http, String network, String list, String dapp) {
        return asOwner(http, network, list, owned -> owned.cancelUpdate(requests.address(network, "dapp", dapp)));
    }

    @POST
    @Path("{dapp}/update/confirm")
    public Uni<Views.EntryView> confirmUpdate(RoutingContext http, String network, String list, String dapp) {
        return requests.edit(
                http,
                network,
                edit -> Views.EntryView.of(
                        edit.confirmUpdate(ListRequests.listId(list), requests.address(network, "dapp", dapp)),
                        edit.now()));
    }

    private Uni<Views.EntryView> asOwner(
            RoutingContext http, String network, String list, Function<ListEdit, Entry> change) {
        return requests.edit(
                http,
                network,
                edit -> Views.EntryView.of(change.apply(edit.asOwnerOf(ListRequests.listId(list))), edit.now()));
    }

    private static int limit(@Nullable String written) {
        BigInteger limit = written == null
                ? BigInteger.valueOf(DEFAULT_PAGE)
                : ListRequests.parameter("limit", written).as(Amounts::parse);
        if (limit.signum() == 0 || limit.compareTo(BigInteger.valueOf(MAX_PAGE)) > 0) {
            throw ApiException.invalid("limit", "must be from 1 to " + MAX_PAGE);
        }
        return limit.intValue();
    }
}
