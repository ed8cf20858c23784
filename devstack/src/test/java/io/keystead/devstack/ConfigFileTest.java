package io.keystead.devstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.testbed.Anvil;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class ConfigFileTest {
    @Test
    void anOverlayChangesOnlyWhatItNames() {
        JsonNode config = merged("""
                projects:
                  - {id: dev, redirectUris: [https://app.example.com/cb], limits: {codesPerHour: 3}}
                  - {id: shop, accessKey: shop-access-key}
                networks:
                  - {name: local, relayer: {keys: 8}}
                """);

        assertThat(config.get("projects").findValuesAsText("id")).containsExactly("dev", "guarded", "shop");
        assertThat(config.at("/projects/0/limits/codesPerHour").asInt()).isEqualTo(3);
        assertThat(config.at("/projects/0/limits/walletsPerUser").asInt()).isEqualTo(1_000_000);
        assertThat(config.at("/projects/0/redirectUris")).hasSize(1);
        assertThat(config.at("/projects/1/redirectUris").size()).isGreaterThan(1);
        assertThat(config.at("/networks/0/relayer/keys").asInt()).isEqualTo(8);
        assertThat(config.at("/networks/0/relayer/delegate").asText()).isEqualTo("${LOCAL_DELEGATE}");
    }

    @Test
    void valuesStayAsTheyWereWritten() {
        var overlay =
                ConfigFile.Overlay.parse("extra.yaml", "\uFEFFprojects:\n- id: dev\n  policy: off\n  name: 0x0012");
        assertThat(ConfigFile.with(List.of(overlay))).contains("policy: off", "name: 0x0012");
    }

    @Test
    void anErrorGivesTheFileAndTheLine() {
        assertThatThrownBy(() -> ConfigFile.Overlay.parse("extra.yaml", "projects:\n  - id: a\n  oops"))
                .hasMessageStartingWith("extra.yaml, line 3");
        assertThatThrownBy(() -> ConfigFile.Overlay.parse("extra.yaml", ""))
                .hasMessageStartingWith("extra.yaml must hold settings");
    }

    @Test
    void aRealNodeAddsItsChainAndItsUrlStaysOutOfTheFile() {
        try (Anvil polygon = Anvil.start("--chain-id", "137")) {
            String url = polygon.url() + "/?key=api-key";
            RealNodes nodes = RealNodes.ask(List.of(url));

            assertThat(nodes.local()).isEmpty();
            assertThat(nodes.variables()).containsExactly(Map.entry("LOCAL_RPC_URL_137_0", url));
            assertThat(ConfigFile.with(List.of(nodes.overlay())))
                    .contains("name: polygon", "symbol: POL", "${LOCAL_RPC_URL_137_0}")
                    .doesNotContain("api-key");
        }
    }

    private static JsonNode merged(String yaml) {
        Object loaded = new Yaml().load(ConfigFile.with(List.of(ConfigFile.Overlay.parse("extra.yaml", yaml))));
        return new ObjectMapper().valueToTree(loaded);
    }
}
