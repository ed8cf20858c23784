package io.keystead.indexer.server;

import io.keystead.indexer.balances.Balances;
import io.keystead.indexer.balances.StoredBalances;
import io.keystead.indexer.balances.TokenBalance;
import io.keystead.indexer.filter.TokenFilter;
import io.keystead.indexer.metadata.ContractInfo;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.indexer.paging.PageRequest;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Settings;
import io.keystead.platform.serverapi.Caip2;
import io.keystead.platform.support.Holdings;
import io.keystead.platform.users.UserWallet;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/**
 * Tells auth-service which tokens a user's wallets hold besides those in the settings, which it reads from the nodes. Likely
 * spam is left out, or anyone could hold up an erasure by sending some.
 */
@Path("/internal/holdings")
public class HoldingsResource {
    private static final TokenFilter UNLISTED = new TokenFilter(TokenFilter.Verification.UNVERIFIED, true, List.of());

    private final Settings settings;
    private final IndexedNetworks networks;
    private final Balances balances;

    HoldingsResource(Settings settings, IndexedNetworks networks, Balances balances) {
        this.settings = settings;
        this.networks = networks;
        this.balances = balances;
    }

    @POST
    public Uni<Holdings> of(Holdings.Request request) {
        return Sequence.map(
                        request.wallets(),
                        wallet -> Sequence.together(
                                        networks.ofFamily(wallet.type()),
                                        network -> read(network, wallet, request.withSymbols()))
                                .map(Holdings::join))
                .map(Holdings::join);
    }

    private Uni<Holdings> read(IndexedNetwork network, UserWallet wallet, boolean withSymbols) {
        String caip2 = Caip2.of(settings.anyNetwork(network.id()));
        var query = new StoredBalances.Query(
                network.live().address("address", wallet.address()), null, null, false, UNLISTED, PageRequest.FIRST);
        return balances.ofTokens(network, query, withSymbols)
                .map(found -> new Holdings(
                        found.balances().stream()
                                .map(row -> held(wallet, caip2, row))
                                .toList(),
                        !found.page().more()
                                && !found.coverage().backfilling()
                                && found.coverage().blockNumber() != null));
    }

    private static Holdings.Held held(UserWallet wallet, String caip2, TokenBalance row) {
        ContractInfo contract = row.contractInfo();
        return new Holdings.Held(
                wallet.id(),
                caip2,
                row.contractAddress().toString(),
                row.balance(),
                contract == null ? null : contract.symbol(),
                contract == null ? null : contract.decimals());
    }
}
