package io.keystead.indexer.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What is known of a token's contract. Unless it is verified, the name and symbol are its own claim. */
public record ContractInfo(
        long chainId,
        Id address,
        String name,
        TokenStandard type,
        String symbol,
        @Nullable Integer decimals,
        @JsonProperty("logoURI") String logoUri,
        boolean deployed,
        String bytecodeHash,
        Extensions extensions,
        Instant updatedAt) {
    /**
     * How far to believe the contract.
     *
     * @param verified whether the network's configuration lists it
     * @param spam whether its name or symbol looks like spam; false is no reason to trust it
     */
    public record Extensions(boolean verified, boolean spam) {}
}
