package io.keystead.trustlist.filters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Address;
import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.documents.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.logging.Logger;

/** Reads a filter in any of its forms: {@code none}, a shipped filter's name, rules, or a contract. */
public final class Filters {
    private static final Logger LOG = Logger.getLogger(Filters.class);
    private static final int MAX_LENGTH = 16 * 1024;
    private static final String INLINE = "inline";
    private static final Document SHIPPED = loadShipped();
    private static final JsonNode SHIPPED_RULES = SHIPPED.toJson(false);

    /** Thousands of entries share a few filters. One stays here for as long as an entry uses it. */
    private static final Cache<String, Filter> COMPILED =
            Caffeine.newBuilder().weakValues().build();

    private Filters() {}

    /** Each shipped filter's rules, by its name. */
    public static JsonNode shipped() {
        return SHIPPED_RULES.deepCopy();
    }

    /** For an entry. A filter of the other family would allow nothing, which cannot be what was meant. */
    public static Filter read(Document filter, Document params, Family family) {
        Filter read = read(filter, params);
        if (!(read instanceof Filter.None) && (read instanceof StarknetFilter) != (family == Family.STARKNET)) {
            throw filter.problem(
                    family == Family.STARKNET
                            ? "must be none, or rules under starknet, on this network"
                            : "has rules for Starknet, and this is an EVM network");
        }
        return read;
    }

    public static Filter read(Document filter, Document params) {
        if (!filter.isPresent()) {
            throw filter.problem("is required. To allow every call, write none");
        }
        String written = Json.text(new Definition(filter.toJson(false), params.toJson(false)));
        if (written.length() > MAX_LENGTH) {
            throw filter.problem("is longer than " + MAX_LENGTH + " characters as JSON, with its params");
        }
        Filter compiled = COMPILED.getIfPresent(written);
        if (compiled == null) {
            Parameters parameters = new Parameters(params);
            compiled = compile(filter, params, parameters);
            parameters.requireAllUsed();
            COMPILED.put(written, compiled);
        }
        return compiled;
    }

    /** A filter that this release cannot read, because a newer one stored it, allows nothing. */
    public static Filter readStored(String json) {
        Definition stored = Json.readTrusted(json, Definition.class);
        try {
            return read(Documents.of("filter", stored.filter()), Documents.of("params", stored.params()));
        } catch (ApiException e) {
            LOG.warnf("A stored filter cannot be read, and allows nothing: %s", e.getMessage());
            return new RuleFilter(stored, "unreadable", Map.of(), List.of(), List.of(), List.of());
        }
    }

    private static Filter compile(Document filter, Document params, Parameters parameters) {
        JsonNode values = params.isPresent() && !params.toJson(true).isEmpty() ? params.toJson(true) : null;
        if (filter.isText()) {
            String name = nameOf(filter);
            Definition definition = new Definition(TextNode.valueOf(name), values);
            return name.equals(Filter.None.NAME)
                    ? new Filter.None(definition)
                    : RuleReader.read(definition, name, SHIPPED.get(name), parameters);
        }
        Definition definition = new Definition(filter.toJson(true), values);
        if (filter.isMapping() && filter.get("contract").isPresent()) {
            return new Filter.OnChain(
                    definition, filter.only("contract").get("contract").as(Address::parse));
        }
        if (filter.isMapping() && filter.get("starknet").isPresent()) {
            return StarknetRuleReader.read(definition, filter.only("starknet").get("starknet"), parameters);
        }
        boolean wrapped = filter.isMapping() && filter.get("rules").isPresent();
        return RuleReader.read(
                definition, INLINE, wrapped ? filter.only("rules").get("rules") : filter, parameters);
    }

    private static String nameOf(Document filter) {
        List<String> names = new ArrayList<>(List.of(Filter.None.NAME));
        SHIPPED_RULES.fieldNames().forEachRemaining(names::add);
        return names.stream()
                .filter(filter.text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> filter.problem("is not a filter's name. These are: " + String.join(", ", names)));
    }

    private static Document loadShipped() {
        try (InputStream file = Objects.requireNonNull(Filters.class.getResourceAsStream("/filters.yaml"))) {
            return Documents.parse(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
