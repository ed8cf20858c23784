package io.keystead.trustlist.verdicts;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.node.EvmNode;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.KnownFields;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.documents.Documents;
import io.keystead.trustlist.filters.Answer;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Filters;
import io.keystead.trustlist.filters.Query;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryScopes;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Questions that change nothing, and need only a project's access key. */
@Path("/trustlists/v1")
public class EvaluationResource {
    private static final int MAX_DATA_LENGTH = 128 * 1024;

    private final RegistryScopes scopes;
    private final Verdicts verdicts;
    private final EvmNodes nodes;

    EvaluationResource(RegistryScopes scopes, Verdicts verdicts, EvmNodes nodes) {
        this.scopes = scopes;
        this.verdicts = verdicts;
        this.nodes = nodes;
    }

    public record EvaluateRequest(
            String network,
            String wallet,

            @KnownFields({
                "to",
                "value",
                "data",
                "initCode",
                "contractAddress",
                "contract_address",
                "entrypoint",
                "entry_point",
                "selector",
                "calldata"
            })
            @Nullable
            JsonNode calls,

            @Nullable JsonNode typedData) {}

    public record LookupRequest(
            String network,
            Address wallet,
            Address spender,
            Address to,
            @Nullable String value,
            @Nullable Bytes data) {}

    public record LookupResult(
            boolean authorised, Rule rule, @Nullable Integer list) {}

    /** Only a filter on chain needs {@code network}. */
    public record FilterTestRequest(
            JsonNode filter,
            @Nullable JsonNode params,
            @Nullable String network,
            Address wallet,
            Address spender,
            Address to,
            @Nullable String value,
            @Nullable Bytes data) {}

    public record FilterTestResult(
            boolean valid, boolean reverted, @Nullable String method) {}

    @POST
    @Path("evaluate")
    public Uni<Verdict> evaluate(RoutingContext http, EvaluateRequest request) {
        RegistryScope scope = scopes.of(http, request.network());
        return verdicts.preview(
                scope,
                SigningRequest.of(scope.network().family(), request.wallet(), request.calls(), request.typedData()));
    }

    /** The lists alone, with no wallet rules above them. */
    @POST
    @Path("lookup")
    public Uni<LookupResult> lookup(RoutingContext http, LookupRequest request) {
        RegistryScope scope = scopes.of(http, request.network());
        return verdicts.byLists(
                        scope,
                        query(request.wallet(), request.spender(), request.to(), request.value(), request.data()))
                .map(decision -> new LookupResult(
                        decision.authorises(),
                        decision.rule(),
                        decision.list() == null ? null : decision.list().id()));
    }

    @GET
    @Path("filters")
    public Uni<JsonNode> shippedFilters(RoutingContext http) {
        scopes.project(http);
        return Contexts.offload(Filters::shipped);
    }

    @POST
    @Path("filters/test")
    public Uni<FilterTestResult> testFilter(RoutingContext http, FilterTestRequest request) {
        Project project = scopes.project(http);
        Query query = query(request.wallet(), request.spender(), request.to(), request.value(), request.data());
        return Contexts.offload(() -> Filters.read(
                        Documents.of("filter", request.filter()), Documents.of("params", request.params())))
                .chain(filter -> ChainReads.settle(
                        filter instanceof Filter.OnChain
                                ? Optional.of(node(project, request.network()))
                                : Optional.empty(),
                        chain -> Contexts.offload(() -> filter.test(query, chain))))
                .map(match -> new FilterTestResult(
                        match.answer() == Answer.YES,
                        match.answer() == Answer.REVERT,
                        match.rule() == null ? null : match.rule().name()));
    }

    private EvmNode node(Project project, @Nullable String network) {
        if (network == null) {
            throw ApiException.invalid("network", "is required to test a filter on chain");
        }
        return nodes.require(scopes.of(project, network).evmNetwork());
    }

    private static Query query(
            Address wallet, Address spender, Address to, @Nullable String value, @Nullable Bytes data) {
        if (data != null && data.length() > MAX_DATA_LENGTH) {
            throw ApiException.invalid("data", "is longer than " + MAX_DATA_LENGTH + " bytes");
        }
        BigInteger wei = value == null ? BigInteger.ZERO : Inputs.parse("value", () -> Amounts.parse(value));
        return new Query(wallet, spender, to, wei, new Calldata(requireNonNullElse(data, Bytes.EMPTY)));
    }
}
