package io.keystead.indexer.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.evm.Text;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.history.StoredHistory;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.PageRequest;
import io.keystead.platform.errors.ApiException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of GetTransactionHistory. */
public record HistoryRequest(
        Filter filter,
        @Nullable PageRequest page,
        @Nullable Boolean includeMetadata,
        @Nullable Boolean includeNative,
        @Nullable MetadataOptions metadataOptions) {
    public record Filter(
            @Nullable String accountAddress,
            @Nullable List<String> accountAddresses,
            @Nullable String contractAddress,
            @Nullable List<String> contractAddresses,
            @Nullable List<String> transactionHashes,
            @JsonProperty("tokenID") @Nullable String tokenId,
            @Nullable Long fromBlock,
            @Nullable Long toBlock) {}

    StoredHistory.Query toQuery(IndexedNetwork network) {
        List<Id> accounts =
                addresses(network, "filter.accountAddress", filter.accountAddress(), filter.accountAddresses());
        if (accounts.isEmpty()) {
            throw ApiException.invalid("filter.accountAddress", "is required");
        }
        if (accounts.size() > 1) {
            throw ApiException.invalid("filter.accountAddresses", "names more than one account. Ask for each in turn");
        }
        long from = block("filter.fromBlock", filter.fromBlock(), 0);
        long to = block("filter.toBlock", filter.toBlock(), Long.MAX_VALUE);
        if (from > to) {
            throw ApiException.invalid("filter.fromBlock", "is after filter.toBlock");
        }
        List<Id> contracts =
                addresses(network, "filter.contractAddress", filter.contractAddress(), filter.contractAddresses());
        return new StoredHistory.Query(
                accounts.get(0),
                RequestFields.storedContracts(network, contracts),
                RequestFields.each("filter.transactionHashes", filter.transactionHashes(), HistoryRequest::hash),
                RequestFields.tokenId("filter.tokenID", filter.tokenId()),
                from,
                to,
                Boolean.TRUE.equals(includeNative),
                MetadataOptions.toFilter(metadataOptions, network),
                requireNonNullElse(page, PageRequest.FIRST));
    }

    private static List<Id> addresses(
            IndexedNetwork network, String field, @Nullable String one, @Nullable List<String> many) {
        return Stream.concat(
                        Stream.ofNullable(network.optionalAddress(field, one)),
                        RequestFields.each(field + "es", many, network.live()::address).stream())
                .distinct()
                .toList();
    }

    private static Id hash(String field, String text) {
        String hex = Text.trim(text);
        if (!hex.matches("0[xX]\\p{XDigit}{64}")) {
            throw ApiException.invalid(field, "is not a hash (0x and 64 hex digits)");
        }
        return Id.ofHex(hex);
    }

    private static long block(String field, @Nullable Long number, long otherwise) {
        if (number != null && number < 0) {
            throw ApiException.invalid(field, "is negative");
        }
        return requireNonNullElse(number, otherwise);
    }
}
