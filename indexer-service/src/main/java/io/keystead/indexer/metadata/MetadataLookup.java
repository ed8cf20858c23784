package io.keystead.indexer.metadata;

import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.metadata.StoredContracts.Contract;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Looks up what is stored about contracts and collectibles. A contract that has not been described yet is read from the
 * node, since amounts mean nothing without its decimals. It never waits for a collectible's document.
 */
@Singleton
public class MetadataLookup {
    private static final Logger LOG = Logger.getLogger(MetadataLookup.class);

    /** Bounds the size of an answer. */
    private static final int MAX_DOCUMENTS = 100;

    private static final Duration NODE_TIME_LIMIT = Duration.ofSeconds(3);

    private final Pool database;
    private final StoredContracts stored;
    private final ContractQueue queue;

    private record Collectible(Id contract, BigInteger tokenId) {}

    /** The details of the holdings that were asked for. */
    public static final class Details {
        private final IndexedNetwork network;
        private final Map<Id, Contract> contracts = new HashMap<>();
        private final Map<Collectible, TokenMetadata> tokens = new HashMap<>();

        private final List<Id> wanted;

        private Details(IndexedNetwork network, List<Id> wanted) {
            this.network = network;
            this.wanted = wanted;
        }

        /** Null if the contract is not configured, and could not be read. */
        public @Nullable ContractInfo contract(Holding holding) {
            Id address = holding.contract();
            Contract contract = contracts.get(address);
            Optional<IndexedNetwork.Token> listed = network.tokenAt(address);
            if (contract == null) {
                return listed.filter(token -> wanted.contains(address))
                        .map(token -> fromConfiguration(token, holding))
                        .orElse(null);
            }
            ContractDetails own = contract.details();
            return new ContractInfo(
                    network.chainId(),
                    address,
                    listed.map(IndexedNetwork.Token::name).orElse(own.name()),
                    holding.standard(),
                    listed.map(IndexedNetwork.Token::symbol).orElse(own.symbol()),
                    listed.map(IndexedNetwork.Token::decimals).orElse(own.decimals()),
                    "",
                    own.codeHash() != null,
                    Objects.toString(own.codeHash(), ""),
                    new ContractInfo.Extensions(listed.isPresent(), listed.isEmpty() && contract.spam()),
                    contract.updatedAt());
        }

        /** False if a contract's details, and so its decimals, are still unknown. Asking again may find them. */
        public boolean isComplete() {
            return wanted.stream()
                    .allMatch(each ->
                            contracts.containsKey(each) || network.tokenAt(each).isPresent());
        }

        public @Nullable TokenMetadata token(Holding holding) {
            return holding.standard().isCollectible()
                    ? tokens.get(new Collectible(holding.contract(), holding.tokenId()))
                    : null;
        }

        private ContractInfo fromConfiguration(IndexedNetwork.Token token, Holding holding) {
            return new ContractInfo(
                    network.chainId(),
                    token.address(),
                    Objects.requireNonNullElse(token.name(), token.symbol()),
                    holding.standard(),
                    token.symbol(),
                    token.decimals(),
                    "",
                    true,
                    "",
                    new ContractInfo.Extensions(true, false),
                    Instant.now());
        }

        /** The contracts to ask the node about. A configured token is among them only if it was given no name. */
        private List<Id> unknown() {
            return wanted.stream()
                    .filter(each -> !contracts.containsKey(each)
                            && network.tokenAt(each)
                                    .map(IndexedNetwork.Token::name)
                                    .isEmpty())
                    .limit(ContractQueue.BATCH_SIZE)
                    .toList();
        }
    }

    MetadataLookup(Pool database, StoredContracts stored, ContractQueue queue) {
        this.database = database;
        this.stored = stored;
        this.queue = queue;
    }

    public Uni<Details> describe(IndexedNetwork network, List<Holding> holdings, boolean withCollectibles) {
        Details details = new Details(
                network,
                holdings.stream()
                        .map(Holding::contract)
                        .filter(contract -> !contract.equals(Transfer.NATIVE))
                        .distinct()
                        .toList());
        if (holdings.isEmpty()) {
            return Uni.createFrom().item(details);
        }
        List<Holding> collectibles = holdings.stream()
                .filter(holding -> withCollectibles && holding.standard().isCollectible())
                .limit(MAX_DOCUMENTS)
                .toList();
        return load(details, details.wanted)
                .chain(() -> readUnknown(details))
                .chain(() -> documents(network, collectibles))
                .invoke(found -> found.forEach(each -> details.tokens.put(each.getKey(), each.getValue())))
                .replaceWith(details);
    }

    private Uni<?> load(Details details, List<Id> contracts) {
        return stored.find(details.network, contracts)
                .invoke(found -> found.forEach(
                        each -> details.contracts.put(each.details().contract(), each)));
    }

    /** A node that is slow or down leaves the details incomplete, and does not fail the request. */
    private Uni<?> readUnknown(Details details) {
        List<Id> unknown = details.unknown();
        if (unknown.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Contexts.resumeHere(readAll(details.network, unknown)
                        .ifNoItem()
                        .after(NODE_TIME_LIMIT)
                        .fail())
                .onFailure()
                .invoke(failure -> LOG.debugf("Contracts were not described for a request: %s", failure))
                .onFailure()
                .recoverWithNull()
                .chain(() -> load(details, unknown));
    }

    private Uni<Void> readAll(IndexedNetwork network, List<Id> contracts) {
        return contracts.isEmpty()
                ? Uni.createFrom().voidItem()
                : queue.describe(network, contracts)
                        .chain(count -> readAll(network, contracts.subList(count, contracts.size())));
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
