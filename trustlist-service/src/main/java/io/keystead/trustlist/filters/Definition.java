package io.keystead.trustlist.filters;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** A filter as it is stored, shown and exported. */
public record Definition(JsonNode filter, @Nullable JsonNode params) {}
