package io.keystead.signing.server.wallets;

import static io.keystead.signing.server.wallets.WalletInputs.refuse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.OwnerSignatures;
import io.keystead.signing.server.ServerAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Signs and sends with one of the project's own wallets. */
@Path("/internal/server/v1")
public class WalletRpcResource {
    /** The methods of Privy's API whose results the policy could not judge, with what to do instead. */
    private static final Map<String, String> REFUSED = Map.of(
            "secp256k1_sign", UnsupportedRoutes.INSTEAD_OF_HASHES,
            "eth_sign7702Authorization",
                    "It would give a contract the whole wallet. For batches and gas, use wallet_sendCalls and sponsor.",
            "eth_signUserOperation", "Send the calls with wallet_sendCalls, and sponsor their gas.",
            "exportPrivateKey", UnsupportedRoutes.INSTEAD_OF_EXPORT,
            "exportSeedPhrase", UnsupportedRoutes.INSTEAD_OF_EXPORT);

    private final ServerAccess access;
    private final Networks networks;
    private final List<WalletMethods> families;

    WalletRpcResource(ServerAccess access, Networks networks, Instance<WalletMethods> families) {
        this.access = access;
        this.networks = networks;
        this.families = families.stream().toList();
    }

    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Request(
            String method,
            @Nullable JsonNode params,
            @Nullable String caip2,
            @Nullable Boolean sponsor,
            @Nullable String chainType,
            @Nullable String address,
            @Nullable String walletId,
            @Nullable SignatureOptions signatureOptions,
            @Nullable JsonNode sponsorOptions,
            @Nullable JsonNode referenceId,
            @Nullable JsonNode experimentalDataSuffix) {}

    public record SignatureOptions(String type) {}

    public record Response(String method, Object data) {}

    @POST
    @Path("wallets/{id}/rpc")
    public Uni<Response> call(@PathParam("id") String walletId, Request request, RoutingContext context) {
        Query.of(context);
        String name = request.method().strip();
        byte[] body = OwnerSignatures.body(context);
        return access.actRepeatably(context, ServerScope.WALLETS_SIGN, walletId)
                .chain(acting -> {
                    Function<WalletCall, Uni<?>> method = method(name, acting.wallet());
                    requireSameWallet(request, acting.wallet());
                    refuseUnsupported(request);
                    return method.apply(new WalletCall(
                            acting,
                            Objects.requireNonNullElse(request.params(), MissingNode.getInstance()),
                            Optional.ofNullable(request.caip2())
                                    .map(written -> networks.parse("caip2", written, acting.wallet())),
                            Boolean.TRUE.equals(request.sponsor()),
                            new WalletCall.Body(body.length, HexFormat.of().formatHex(Sha256.of(body)))));
                })
                .map(data -> new Response(name, data))
                .onFailure()
                .transform(FieldNames::translate);
    }

    private Function<WalletCall, Uni<?>> method(String name, KeyIdentity wallet) {
        Map<String, Function<WalletCall, Uni<?>>> methods = families.stream()
                .filter(family -> family.family() == wallet.family())
                .findFirst()
                .orElseThrow()
                .byName();
        Function<WalletCall, Uni<?>> method = methods.get(name);
        if (method != null) {
            return method;
        }
        String instead = REFUSED.getOrDefault(
                name,
                "A wallet of type %s has %s."
                        .formatted(wallet.family().wireName(), String.join(", ", new TreeSet<>(methods.keySet()))));
        throw ApiException.invalid("method", Inputs.line("method", name, 100) + " is not supported. " + instead);
    }

    private static void requireSameWallet(Request request, KeyIdentity wallet) {
        String address = request.address();
        if (request.chainType() != null && WalletInputs.family(request.chainType()) != wallet.family()) {
            throw ApiException.invalid("chain_type", "is not that of this wallet");
        }
        if (request.walletId() != null && !Inputs.id(request.walletId()).equals(Optional.of(wallet.id()))) {
            throw ApiException.invalid("wallet_id", "differs from the wallet in the path");
        }
        if (address != null
                && !wallet.hasAddress(
                        Inputs.parse("address", () -> wallet.family().address(address)))) {
            throw ApiException.invalid("address", "is not that of this wallet");
        }
    }

    private static void refuseUnsupported(Request request) {
        refuse("sponsor_options", request.sponsorOptions(), "With sponsor alone, the project's budget pays the fee.");
        refuse("reference_id", request.referenceId(), "Send it as the idempotency key, which payments are found by.");
        refuse("experimental_data_suffix", request.experimentalDataSuffix(), "Append it to the call's data.");
        SignatureOptions options = request.signatureOptions();
        if (options != null && !Inputs.keyword(options.type()).equals("ecdsa")) {
            throw ApiException.invalid("signature_options.type", "must be ecdsa. A wallet signs with its own key.");
        }
    }
}
