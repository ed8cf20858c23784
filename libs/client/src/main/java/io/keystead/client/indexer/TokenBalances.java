package io.keystead.client.indexer;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of an address's tokens. */
public record TokenBalances(
        @JsonProperty(required = true) Page page,
        @JsonProperty(required = true) List<TokenBalance> balances,
        @Nullable Coverage coverage) {
    public TokenBalances(Page page, List<TokenBalance> balances) {
        this(page, balances, null);
    }
}
