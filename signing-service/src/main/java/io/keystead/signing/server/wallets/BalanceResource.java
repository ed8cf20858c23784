package io.keystead.signing.server.wallets;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.server.Tokens;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Map;

/** Reads a wallet's balances from the node, at its latest block. */
@Path("/internal/server/v1")
public class BalanceResource {
    private static final int MAX_BALANCES = 20;

    private final Settings settings;
    private final ServerAccess access;
    private final Assets assets;
    private final Tokens tokens;

    BalanceResource(Settings settings, ServerAccess access, Assets assets, Tokens tokens) {
        this.settings = settings;
        this.access = access;
        this.assets = assets;
        this.tokens = tokens;
    }

    public record Response(List<Balance> balances) {}

    /** The {@code chain} is as the request wrote it. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Balance(
            String chain, String asset, String rawValue, int rawValueDecimals, Map<String, String> displayValues) {}

    private record Asked(String chain, String token) {}

    @GET
    @Path("wallets/{id}/balance")
    public Uni<Response> get(@PathParam("id") String walletId, RoutingContext context) {
        Query query =
                Query.of(context, "chain", "asset", "token", "include_currency", WalletLookupResource.INCLUDE_ARCHIVED);
        if (query.text("include_currency").isPresent()) {
            throw ApiException.invalid("include_currency", "is not supported. The indexer has tokens' prices.");
        }
        boolean byAddress = !query.list("token").isEmpty();
        return access.readable(context, walletId).chain(wallet -> {
            List<Asked> asked = byAddress ? byAddress(query) : byName(query, wallet);
            String field = byAddress ? "token" : "asset";
            if (asked.size() > MAX_BALANCES) {
                throw ApiException.invalid(field, "asks for more than " + MAX_BALANCES + " balances");
            }
            if (asked.isEmpty()) {
                return Uni.createFrom().item(new Response(List.of()));
            }
            return Uni.join()
                    .all(asked.stream().map(each -> read(field, each, wallet)).toList())
                    .andFailFast()
                    .map(Response::new);
        });
    }

    private Uni<Balance> read(String field, Asked asked, KeyIdentity wallet) {
        AnyNetwork network = assets.network(field.equals("token") ? field : "chain", asked.chain(), wallet);
        String token = tokens.parse(field, asked.token(), network);
        return tokens.balance(field, token, network, wallet)
                .chain(amount -> assets.of(network, token)
                        .map(asset -> new Balance(
                                asked.chain(),
                                asset.name(),
                                amount.toString(),
                                asset.decimals(),
                                asset.display(amount))));
    }

    /** Without an asset it is the native token, and without a chain every network that has a node. */
    private List<Asked> byName(Query query, KeyIdentity wallet) {
        List<String> names = query.list("asset").isEmpty() ? List.of(Call.NATIVE_TOKEN) : query.list("asset");
        List<String> chains = query.list("chain").isEmpty()
                ? settings.allNetworks().stream()
                        .filter(network -> network.family() == wallet.family() && network.hasNode())
                        .map(AnyNetwork::name)
                        .toList()
                : query.list("chain");
        return chains.stream()
                .limit(MAX_BALANCES + 1)
                .flatMap(chain -> names.stream().map(name -> new Asked(chain, name)))
                .toList();
    }

    private static List<Asked> byAddress(Query query) {
        if (!query.list("asset").isEmpty() || !query.list("chain").isEmpty()) {
            throw ApiException.invalid("token", "cannot be given together with asset or chain");
        }
        return query.list("token").stream()
                .map(written -> {
                    int colon = written.lastIndexOf(':');
                    if (colon < 0) {
                        throw ApiException.invalid("token", "must be a chain and an address, such as base:0x1234");
                    }
                    return new Asked(written.substring(0, colon), written.substring(colon + 1));
                })
                .toList();
    }
}
