package io.keystead.indexer.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.json.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing here is fetched. */
public class MetadataFuzz {
    private static final URI GATEWAY = URI.create("http://gateway.test/");
    private static final String DOCUMENT = """
            {"name": "Fern%20%234", "description": "a\\nb", "image": "data:image/svg+xml,<svg fill='#fff'/>", "decimals": 2,
             "external_url": "https://a.test", "animation_url": "javascript:x", "attributes": [{"value": 1.5}], "properties": {"a": 1}}""";

    @Test
    void aTokensUriLeadsOnlyWhereItMayAndItsDocumentIsSafeToShow() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        "data:application/json," + DOCUMENT,
                        "data:application/json;base64," + Base64.getEncoder().encodeToString(DOCUMENT.getBytes(UTF_8)),
                        "ipfs://ipfs/Qm1/a b/%2e%2e/../1.json?x#y",
                        "ipfs://Qm1/é.json",
                        "https://user@a.test:443/1.json"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            MetadataLocation location = MetadataLocation.of(new String(input, UTF_8), GATEWAY, true);
            if (location instanceof MetadataLocation.Remote remote) {
                check(remote);
            } else if (location instanceof MetadataLocation.Inline inline) {
                check(MetadataDocuments.read(BigInteger.ONE, inline.text(), Instant.EPOCH));
            }
        } catch (UnusableMetadataException refusal) {
            assertThat(refusal.getMessage()).hasSizeLessThan(100);
        }
    }

    private static void check(MetadataLocation.Remote remote) {
        URI url = remote.url();
        assertThat(url.getRawUserInfo()).isNull();
        if (remote.mayBePrivate()) {
            assertThat(url.getHost()).isEqualTo(GATEWAY.getHost());
            assertThat(url.getPath()).startsWith("/ipfs/");
            assertThat(url.getPath().split("[/\\\\]", -1)).doesNotContain("..");
        } else {
            assertThat(url.getScheme()).isEqualToIgnoringCase("https");
        }
    }

    private static void check(TokenMetadata metadata) {
        assertThat(metadata.name().codePoints().count()).isLessThanOrEqualTo(256);
        assertThat(metadata.name() + metadata.description()).doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}]");
        assertThat(Stream.of(metadata.image(), metadata.animationUrl(), metadata.externalUrl())
                        .filter(Objects::nonNull))
                .allMatch(link -> link.matches("(?is)(https?://|ipfs://|ar://|data:(image|audio|video)/).*"));
        // It is stored as JSON, and read again for each answer.
        String stored = Json.text(metadata);
        assertThat(Json.text(Json.readTrusted(stored, TokenMetadata.class))).isEqualTo(stored);
    }
}
