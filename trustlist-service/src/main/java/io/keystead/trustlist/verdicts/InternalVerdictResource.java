package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.trustlist.registry.Realms;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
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
            Address wallet,
            @Nullable List<Call> calls,
            @Nullable JsonNode typedData) {}

    @POST
    public Uni<Verdict> judge(VerdictRequest request) {
        return verdicts.binding(
                realms.internal(request.projectId(), request.network()),
                request.wallet(),
                Proposal.of(request.calls(), request.typedData()));
    }
}
