package io.keystead.indexer.metadata;

import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks up what is stored about contracts and collectibles. It never waits for a fetch. */
@Singleton
public class MetadataLookup {
    /** Bounds the size of an answer. */
    private static final int MAX_DOCUMENTS = 100;

    private final Pool database;

    private record Collectible(Id contract, BigInteger tokenId) {}

    private record Contract(ContractDetails details, Instant updatedAt) {}

    /** The details of the holdings that were asked for. */
    public static final class Details {
        private final IndexedNetwork network;
        private final Map<Id, Contract> contracts = new HashMap<>();
        private final Map<Collectible, TokenMetadata> tokens = new HashMap<>();
        private boolean complete = true;

        private Details(IndexedNetwork network) {
            this.network = network;
        }

        public @Nullable ContractInfo contract(Holding holding) {
            Contract contract = contracts.get(holding.contract());
            if (contract == null) {
                return null;
            }
            ContractDetails own = contract.details();
            Optional<IndexedNetwork.Token> listed = network.tokenAt(holding.contract());
            return new ContractInfo(
                    network.chainId(),
                    holding.contract(),
                    listed.map(IndexedNetwork.Token::name).orElse(own.name()),
                    holding.standard(),
                    listed.map(IndexedNetwork.Token::symbol).orElse(own.symbol()),
                    listed.map(IndexedNetwork.Token::decimals).orElse(own.decimals()),
                    "",
                    own.codeHash() != null,
                    Objects.toString(own.codeHash(), ""),
                    new ContractInfo.Extensions(listed.isPresent()),
                    contract.updatedAt());
        }

        /** False if a contract's details, and so its decimals, are still unknown. Asking again may find them. */
        public boolean isComplete() {
            return complete;
        }

        public @Nullable TokenMetadata token(Holding holding) {
            return holding.standard().isCollectible()
                    ? tokens.get(new Collectible(holding.contract(), holding.tokenId()))
                    : null;
        }
    }

    MetadataLookup(Pool database) {
        this.database = database;
    }

    public Uni<Details> describe(IndexedNetwork network, List<Holding> holdings, boolean withCollectibles) {
        Details details = new Details(network);
        if (holdings.isEmpty()) {
            return Uni.createFrom().item(details);
        }
        List<Holding> collectibles = holdings.stream()
                .filter(holding -> withCollectibles && holding.standard().isCollectible())
                .limit(MAX_DOCUMENTS)
                .toList();
        return contracts(network, holdings)
                .invoke(found -> found.forEach(
                        each -> details.contracts.put(each.details().contract(), each)))
                .chain(() -> documents(network, collectibles))
                .invoke(found -> found.forEach(each -> details.tokens.put(each.getKey(), each.getValue())))
                .replaceWith(details);
    }

    private Uni<List<Contract>> contracts(IndexedNetwork network, List<Holding> holdings) {
        return Sql.list(
                database,
                "select * from contracts where network = $1 and contract = any($2)",
                row -> new Contract(
                        new ContractDetails(
                                Ids.read(row, "contract"),
                                row.getString("name"),
                                row.getString("symbol"),
                                row.getInteger("decimals"),
                                Ids.readOptional(row, "code_hash")),
                        Sql.instant(row, "updated_at")),
                network.id(),
                Ids.array(holdings.stream().map(Holding::contract).distinct().toList()));
    }

    private Uni<List<Map.Entry<Collectible, TokenMetadata>>> documents(
            IndexedNetwork network, List<Holding> collectibles) {
        if (collectibles.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return Sql.list(
                database,
                """
                select contract, token_id, document from nft_metadata
                join unnest($2::bytea[], $3::text[]::numeric[]) wanted (contract, token_id) using (contract, token_id)
                where network = $1 and document is not null
                """,
                row -> Map.entry(
                        new Collectible(Ids.read(row, "contract"), Sql.integer(row, "token_id")),
                        Json.readTrusted(row.getString("document"), TokenMetadata.class)),
                network.id(),
                Ids.array(collectibles.stream().map(Holding::contract).toList()),
                collectibles.stream()
                        .map(holding -> holding.tokenId().toString())
                        .toArray(String[]::new));
    }
}
