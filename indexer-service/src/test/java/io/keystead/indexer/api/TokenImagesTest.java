package io.keystead.indexer.api;

import static io.keystead.indexer.api.IndexerCalls.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class TokenImagesTest {
    private static final String DOT =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
    private static final byte[] PNG = Base64.getDecoder().decode(DOT);
    private static final byte[] SVG = "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(UTF_8);
    private static final int MIB = 1024 * 1024;

    IndexerResourceSetup.World world;

    private final IndexerCalls calls = new IndexerCalls();
    private String collection;

    @BeforeEach
    void deploy() {
        collection = world.tokens().deploy("Collection");
        calls.settled(world);
    }

    @Test
    void anImageIsDownloadedOnceBeforeAnyoneLooksAndOnlyARasterOneIsServed() {
        Gateway gateway = world.gateway();
        List<String> refused = List.of(
                gateway.add("QmDrawing", SVG),
                gateway.add("QmHuge", Arrays.copyOf(PNG, 2 * MIB + 1)),
                "data:image/png;base64," + Base64.getEncoder().encodeToString(SVG),
                gateway.add("QmPrivate", PNG).replace("ipfs://", gateway.url().replace("http:", "https:") + "/ipfs/"));
        give(0, gateway.add("QmDot", PNG));
        give(1, "data:image/gif;base64," + DOT);
        for (int i = 0; i < refused.size(); i++) {
            give(2 + i, refused.get(i));
        }

        eventually(() -> assertThat(gateway.downloads("QmDot")).isEqualTo(1));
        eventually(() -> assertThat(calls.balances("contractAddress", collection, "includeMetadata", true)
                        .findValues("image"))
                .hasSize(6));
        eventually(() -> assertThat(List.of(0, 1, 2, 3, 4, 5, 99))
                .extracting(id -> image(id).get("state").asText())
                .containsExactly("ready", "ready", "none", "none", "none", "none", "none"));
        assertThat(List.of(0, 1))
                .extracting(id -> image(id).get("image").asText())
                .containsOnly("data:image/png;base64," + DOT);
        assertThat(List.of("QmDot", "QmDrawing", "QmHuge", "QmPrivate"))
                .extracting(gateway::downloads)
                .containsExactly(1L, 1L, 1L, 0L);
    }

    /** The cache holds 3 MiB, which is one of these images. */
    @Test
    void aFullCacheKeepsWhatWasAskedForAndFetchesTheRestAgainOnRequest() {
        Gateway gateway = world.gateway();
        byte[] large = Arrays.copyOf(PNG, 2 * MIB);
        give(0, gateway.add("QmWanted", large));
        eventually(() -> assertThat(image(0).get("state").asText()).isEqualTo("ready"));
        give(1, gateway.add("QmUnwanted", large));
        eventually(() -> assertThat(gateway.downloads("QmUnwanted")).isEqualTo(1));
        // A later batch starts only after the eviction that ends this one.
        give(2, gateway.add("QmLater", PNG));
        eventually(() -> assertThat(gateway.downloads("QmLater")).isEqualTo(1));

        assertThat(image(0).get("state").asText()).isEqualTo("ready");
        assertThat(image(1).get("state").asText()).isEqualTo("pending");
        eventually(() -> assertThat(image(1).get("state").asText()).isEqualTo("ready"));
        assertThat(gateway.downloads("QmUnwanted")).isEqualTo(2);
    }

    @Test
    void aBadIdIsRefusedByName() {
        assertThat(image("ipfs://QmDot").at("/details/field").asText()).isEqualTo("tokenID");
    }

    private void give(int id, String image) {
        String document = "data:application/json," + Json.text(Map.of("image", image));
        world.tokens().send(collection, "describe(uint256,string)", id, document);
        world.tokens().send(collection, "give(address,uint256)", calls.address, id);
    }

    private JsonNode image(Object id) {
        return IndexerCalls.post(
                "/indexer/local/rpc/Indexer/GetTokenImage",
                Json.text(Map.of("contractAddress", collection, "tokenID", id.toString())));
    }
}
