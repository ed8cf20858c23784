package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryScopes;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** What signing-service asks before it signs. */
@Path("/internal/verdicts")
public class InternalVerdictResource {
    private final RegistryScopes scopes;
    private final Verdicts verdicts;

    InternalVerdictResource(RegistryScopes scopes, Verdicts verdicts) {
        this.scopes = scopes;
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
        RegistryScope scope = scopes.internal(request.projectId(), request.network());
        return verdicts.forSigning(
                scope,
                SigningRequest.of(scope.network().family(), request.wallet(), request.calls(), request.typedData()));
    }
}
