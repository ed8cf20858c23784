package io.keystead.trustlist.lists;

import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.registry.RegistryEdit;
import io.keystead.trustlist.registry.Trustlist;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.ResponseStatus;

/** One project's registry on one network: its lists and its timelock. */
@Path(ListRequests.NETWORK)
public class RegistryResource {
    private final ListRequests requests;

    RegistryResource(ListRequests requests) {
        this.requests = requests;
    }

    @GET
    public Uni<Views.RegistryView> registry(RoutingContext http, String network) {
        return requests.read(http, network, Views.RegistryView::of);
    }

    @POST
    @Path("lists")
    @ResponseStatus(201)
    public Uni<Views.OwnedList> createList(RoutingContext http, String network) {
        Supplier<Document> body = ListRequests.body(http);
        return requests.edit(http, network, edit -> {
            edit.requireAdministrator();
            Document list = body.get().only("id", "name", "owner");
            return Views.OwnedList.of(
                    edit.createList(
                            (int) list.get("id").number(Trustlist.MAX_ID),
                            list.get("name").text(ListRequests.MAX_NAME_LENGTH),
                            list.get("owner").text(ListRequests.MAX_NAME_LENGTH)),
                    edit.now());
        });
    }

    @PUT
    @Path("timelock")
    public Uni<Views.TimelockView> requestTimelock(RoutingContext http, String network) {
        Supplier<Document> body = ListRequests.body(http);
        return requests.edit(http, network, edit -> {
            edit.requireAdministrator();
            edit.requestTimelock(body.get().only("seconds").get("seconds").number(RegistryEdit.MAX_TIMELOCK_SECONDS));
            return Views.TimelockView.of(edit.scope(), edit.timelock());
        });
    }

    @POST
    @Path("timelock/confirm")
    public Uni<Views.TimelockView> confirmTimelock(RoutingContext http, String network) {
        return requests.edit(http, network, edit -> {
            edit.confirmTimelock();
            return Views.TimelockView.of(edit.scope(), edit.timelock());
        });
    }
}
