package io.keystead.client.indexer;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** One page of an address's tokens. */
public record TokenBalances(
        @JsonProperty(required = true) Page page,
        @JsonProperty(required = true) List<TokenBalance> balances) {}
