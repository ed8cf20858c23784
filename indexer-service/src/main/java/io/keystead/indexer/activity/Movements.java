package io.keystead.indexer.activity;

import io.keystead.indexer.activity.StoredMovements.Stored;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.metadata.ContractInfo;
import io.keystead.indexer.metadata.MetadataLookup;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.activity.Asset;
import io.keystead.platform.activity.IndexedMovements;
import io.keystead.platform.activity.Movement;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes what transactions moved from and to an account, with each token's symbol and decimals. */
@Singleton
class Movements {
    private final StoredMovements stored;
    private final MetadataLookup metadata;

    Movements(StoredMovements stored, MetadataLookup metadata) {
        this.stored = stored;
        this.metadata = metadata;
    }

    Uni<IndexedMovements> of(IndexedNetwork network, Id account, IndexedMovements.Request request) {
        List<Holding> asked = request.tokens().stream()
                .map(token -> new Holding(
                        account, network.live().address("tokens", token), TokenStandard.ERC20, BigInteger.ZERO))
                .toList();
        return stored.find(network, account, request.transactions()).chain(rows -> {
            // Only so many contracts are read on demand, so spam goes last.
            Stream<Holding> moved =
                    rows.stream().sorted(Comparator.comparing(Stored::spam)).map(Stored::holding);
            List<Holding> holdings = Stream.concat(asked.stream(), moved)
                    .filter(holding -> !holding.contract().equals(Transfer.NATIVE))
                    .distinct()
                    .toList();
            return metadata.describe(network, holdings, false).map(details -> {
                Map<String, Asset> tokens = new HashMap<>();
                asked.forEach(token -> tokens.put(token.contract().toString(), asset(network, token, details)));
                return new IndexedMovements(byTransaction(network, rows, details), tokens);
            });
        });
    }

    private static Map<String, IndexedMovements.Moved> byTransaction(
            IndexedNetwork network, List<Stored> rows, MetadataLookup.Details details) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.txnHash().toString(),
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                own -> new IndexedMovements.Moved(
                                        own.get(0).blockTime(),
                                        own.stream()
                                                .map(row -> movement(row, asset(network, row.holding(), details)))
                                                .toList(),
                                        own.get(0).truncated()))));
    }

    private static Movement movement(Stored row, Asset token) {
        Holding holding = row.holding();
        boolean left = holding.account().equals(row.sender());
        boolean entered = holding.account().equals(row.recipient());
        Id counterparty = left ? row.recipient() : row.sender();
        return new Movement(
                !left ? Movement.Direction.IN : entered ? Movement.Direction.SELF : Movement.Direction.OUT,
                counterparty == null ? null : counterparty.toString(),
                token,
                holding.standard().isCollectible() ? holding.tokenId().toString() : null,
                row.amount().toString(),
                row.spam(),
                row.deposit());
    }

    private static Asset asset(IndexedNetwork network, Holding holding, MetadataLookup.Details details) {
        if (holding.contract().equals(Transfer.NATIVE)) {
            return Asset.ofNative(network.nativeToken().symbol());
        }
        String type = holding.standard().name();
        String address = holding.contract().toString();
        ContractInfo info = details.contract(holding);
        return network.tokenAt(holding.contract())
                .map(listed -> new Asset(type, address, listed.symbol(), listed.decimals(), true))
                .orElseGet(() -> info == null
                        ? new Asset(type, address, null, null, false)
                        : new Asset(
                                type, address, info.symbol().isEmpty() ? null : info.symbol(), info.decimals(), false));
    }
}
