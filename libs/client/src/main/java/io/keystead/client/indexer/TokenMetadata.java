package io.keystead.client.indexer;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** What an NFT's issuer says about it. None of it is checked. */
public record TokenMetadata(
        String tokenId,
        @Nullable String name,
        @Nullable String description,
        @Nullable String image,
        @Nullable JsonNode attributes,
        @Nullable JsonNode properties,
        @JsonProperty("external_url") @Nullable String externalUrl,
        @JsonProperty("animation_url") @Nullable String animationUrl,
        @Nullable Integer decimals) {}
