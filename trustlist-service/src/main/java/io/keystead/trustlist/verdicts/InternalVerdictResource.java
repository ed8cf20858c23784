package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.json.Inputs;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryScopes;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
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

    /** {@code alsoTrusted} count as contacts of the wallet, for this verdict alone. */
    public record VerdictRequest(
            String projectId,
            String network,
            String wallet,
            @Nullable List<String> alsoTrusted,
            @Nullable JsonNode calls,
            @Nullable JsonNode typedData) {}

    @POST
    public Uni<Verdict> judge(VerdictRequest request) {
        RegistryScope scope = scopes.internal(request.projectId(), request.network());
        List<AccountAddress> alsoTrusted = Objects.requireNonNullElse(request.alsoTrusted(), List.<String>of()).stream()
                .map(written -> Inputs.parse(
                        "alsoTrusted", () -> scope.network().family().address(written)))
                .toList();
        return verdicts.forSigning(
                scope,
                alsoTrusted,
                SigningRequest.of(scope.network().family(), request.wallet(), request.calls(), request.typedData()));
    }
}
