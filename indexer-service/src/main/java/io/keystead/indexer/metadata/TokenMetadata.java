package io.keystead.indexer.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a collectible's issuer says about it. */
public record TokenMetadata(
        String tokenId,
        String name,
        @Nullable String description,
        @Nullable String image,
        List<JsonNode> attributes,
        @Nullable JsonNode properties,
        @JsonProperty("external_url") @Nullable String externalUrl,
        @JsonProperty("animation_url") @Nullable String animationUrl,
        @Nullable Integer decimals,
        Instant updatedAt) {}
