package io.keystead.indexer.metadata;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.evm.Text;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses an untrusted metadata document. A field of the wrong type or size is left out, and the rest is kept. */
final class MetadataDocuments {
    private static final int MAX_NAME = 256;
    private static final int MAX_DESCRIPTION = 4096;
    private static final int MAX_LINK = 64 * 1024;
    private static final int MAX_STRUCTURE = 16 * 1024;
    private static final int MAX_ATTRIBUTES = 100;
    private static final int MAX_DECIMALS = 255;

    /** Apps put these straight into pages, so a scheme that runs code must not pass. */
    private static final Pattern PAGE_LINK = Pattern.compile("(?is)(https?|ipfs|ar)://.*");

    private static final Pattern MEDIA_LINK = Pattern.compile("(?is)((https?|ipfs|ar)://|data:(image|audio|video)/).*");

    /** Shallow enough to stay within the depth limit of an answer that holds it. */
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(16)
                    .maxNumberLength(90)
                    .build())
            .build());

    private MetadataDocuments() {}

    static TokenMetadata read(BigInteger tokenId, String text, Instant now) {
        JsonNode document = parse(text);
        JsonNode decimals = document.path("decimals");
        JsonNode attributes = document.path("attributes");
        JsonNode properties = document.path("properties");
        return new TokenMetadata(
                tokenId.toString(),
                Text.printable(document.path("name").asText(""), MAX_NAME),
                document.path("description").isTextual()
                        ? Text.printable(document.path("description").asText(), MAX_DESCRIPTION)
                        : null,
                link(document.has("image") ? document.path("image") : document.path("image_url"), MEDIA_LINK),
                attributes.isArray() && isSmall(attributes)
                        ? attributes
                                .valueStream()
                                .filter(JsonNode::isObject)
                                .limit(MAX_ATTRIBUTES)
                                .toList()
                        : List.of(),
                properties.isObject() && isSmall(properties) ? properties : null,
                link(document.path("external_url"), PAGE_LINK),
                link(document.path("animation_url"), MEDIA_LINK),
                decimals.isInt() && decimals.intValue() >= 0 && decimals.intValue() <= MAX_DECIMALS
                        ? decimals.intValue()
                        : null,
                now);
    }

    static boolean isDocument(String text) {
        try {
            return parse(text).isObject();
        } catch (UnusableMetadataException e) {
            return false;
        }
    }

    private static JsonNode parse(String text) {
        if (text.length() > Downloader.MAX_BYTES) {
            throw new UnusableMetadataException("larger than " + Downloader.MAX_BYTES + " bytes");
        }
        try {
            JsonNode document = JSON.readTree(Text.trim(text));
            if (document.isObject()) {
                return document;
            }
        } catch (JsonProcessingException e) {
            throw new UnusableMetadataException("not JSON, or nested too deeply");
        }
        throw new UnusableMetadataException("not a JSON object");
    }

    private static @Nullable String link(JsonNode value, Pattern form) {
        String link = value.asText("").strip();
        // Decoding the document's own URI can leave a bare # in an inline image, where it would end the data.
        if (DataUris.isDataUri(link)) {
            link = link.replace("#", "%23");
        }
        return link.length() <= MAX_LINK && form.matcher(link).matches() ? link : null;
    }

    private static boolean isSmall(JsonNode value) {
        return value.toString().length() <= MAX_STRUCTURE;
    }
}
