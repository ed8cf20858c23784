package io.keystead.indexer.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.evm.Amounts;
import io.keystead.indexer.balances.Balances;
import io.keystead.indexer.balances.NativeBalance;
import io.keystead.indexer.history.History;
import io.keystead.indexer.metadata.TokenImages;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.json.Inputs;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The indexer protocol. {@link RequiredAccessKey} has checked the caller. */
@Path("/indexer/{network}/rpc/Indexer")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class IndexerResource {
    private final IndexedNetworks networks;
    private final Balances balances;
    private final History history;
    private final TokenImages images;

    public record NativeRequest(String accountAddress) {}

    public record NativeReply(NativeBalance balance) {}

    public record ImageRequest(
            String contractAddress, @JsonProperty("tokenID") String tokenId) {}

    IndexerResource(IndexedNetworks networks, Balances balances, History history, TokenImages images) {
        this.networks = networks;
        this.balances = balances;
        this.history = history;
        this.images = images;
    }

    @POST
    @Path("GetTokenBalances")
    public Uni<Balances.Listing> tokenBalances(@PathParam("network") String name, BalancesRequest request) {
        IndexedNetwork network = networks.require(name);
        return balances.ofTokens(network, request.toQuery(network), Boolean.TRUE.equals(request.includeMetadata()));
    }

    @POST
    @Path("GetNativeTokenBalance")
    public Uni<NativeReply> nativeBalance(@PathParam("network") String name, NativeRequest request) {
        IndexedNetwork network = networks.require(name);
        return balances.ofNative(network, network.live().address("accountAddress", request.accountAddress()))
                .map(NativeReply::new);
    }

    @POST
    @Path("GetTokenImage")
    public Uni<TokenImages.Image> tokenImage(@PathParam("network") String name, ImageRequest request) {
        IndexedNetwork network = networks.require(name);
        return images.of(
                network,
                network.live().address("contractAddress", request.contractAddress()),
                Inputs.parse("tokenID", () -> Amounts.parse(request.tokenId())));
    }

    @POST
    @Path("GetTransactionHistory")
    public Uni<History.Listing> transactionHistory(@PathParam("network") String name, HistoryRequest request) {
        IndexedNetwork network = networks.require(name);
        return history.of(network, request.toQuery(network), Boolean.TRUE.equals(request.includeMetadata()));
    }
}
