package io.keystead.indexer.api;

import io.keystead.indexer.balances.Balances;
import io.keystead.indexer.balances.NativeBalance;
import io.keystead.indexer.history.History;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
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

    public record NativeRequest(String accountAddress) {}

    public record NativeReply(NativeBalance balance) {}

    IndexerResource(IndexedNetworks networks, Balances balances, History history) {
        this.networks = networks;
        this.balances = balances;
        this.history = history;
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
    @Path("GetTransactionHistory")
    public Uni<History.Listing> transactionHistory(@PathParam("network") String name, HistoryRequest request) {
        IndexedNetwork network = networks.require(name);
        return history.of(network, request.toQuery(network), Boolean.TRUE.equals(request.includeMetadata()));
    }
}
