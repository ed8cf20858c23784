package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.trustlist.registry.Realm;
import io.keystead.trustlist.registry.Realms;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** What signing-service asks before it signs. */
@Path("/internal/verdicts")
public class InternalVerdictResource {
    private final Realms realms;
    private final Verdicts verdicts;

    InternalVerdictResource(Realms realms, Verdicts verdicts) {
        this.realms = realms;
        this.verdicts = verdicts;
    }

    public record VerdictRequest(
            String projectId,
            String network,
            String wallet,
            @Nullable JsonNode calls,
            @Nullable JsonNode typedData) {}

    @POST
    public Uni<Verdict> judge(VerdictRequest request) {
        Realm realm = realms.internal(request.projectId(), request.network());
        return verdicts.binding(
                realm, Proposal.of(realm.network().family(), request.wallet(), request.calls(), request.typedData()));
    }
}
