package io.keystead.indexer.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.indexer.balances.StoredBalances;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.PageRequest;
import io.keystead.platform.errors.ApiException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The body of GetTokenBalances. */
public record BalancesRequest(
        String accountAddress,
        @Nullable String contractAddress,
        @JsonProperty("tokenID") @Nullable String tokenId,
        @Nullable Boolean includeMetadata,
        @Nullable Boolean includeCollectionTokens,
        @Nullable MetadataOptions metadataOptions,
        @Nullable PageRequest page) {
    StoredBalances.Query toQuery(IndexedNetwork network) {
        Id account = network.live().address("accountAddress", accountAddress);
        Id contract = network.optionalAddress("contractAddress", contractAddress);
        BigInteger token = RequestFields.tokenId("tokenID", tokenId);
        if (token != null && contract == null) {
            throw ApiException.invalid("tokenID", "needs a contractAddress");
        }
        boolean byToken = token != null || requireNonNullElse(includeCollectionTokens, contract != null);
        return new StoredBalances.Query(
                account,
                contract,
                token,
                byToken,
                MetadataOptions.toFilter(metadataOptions, network),
                requireNonNullElse(page, PageRequest.FIRST));
    }
}
