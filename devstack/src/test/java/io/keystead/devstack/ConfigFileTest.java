package io.keystead.devstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.testbed.Anvil;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Projects: [{id: dev, sponsorship: [{network: local, userPerDay: 7}], limits: {codesPerHour: 3}}]",
                "PROJECTS: [{ID: dev, SPONSORSHIP: [{NETWORK: local, USERPERDAY: 7}], LIMITS: {CODESPERHOUR: 3}}]",
                "projects: {id: dev, sponsorship: {network: local, userPerDay: 7}, limits: {codesperhour: 3}}",
                "{'projects': [{id: ' dev ', sponsorship: {network: 'local ', userPerDay: 7}, limits: {codesPerHour: 3}}], Networks: }"
            })
    void everySpellingThatTheServicesReadIsMergedAlike(String yaml) {
        JsonNode config = merged(yaml);

        assertThat(config.fieldNames())
                .toIterable()
                .containsExactly("publicUrl", "trustedProxies", "webhooks", "projects", "networks", "paradex");
        assertThat(config.get("projects")).hasSize(2);
        assertThat(config.at("/projects/0/sponsorship")).hasSize(1);
        assertThat(config.at("/projects/0/sponsorship/0/userPerDay").asInt()).isEqualTo(7);
        assertThat(config.at("/projects/0/sponsorship/0/projectPerDay").asInt()).isEqualTo(1_000_000);
        assertThat(config.at("/projects/0/limits/codesPerHour").asInt()).isEqualTo(3);
        assertThat(config.at("/projects/0/limits")).hasSameSizeAs(merged("{}").at("/projects/0/limits"));
        assertThat(config.at("/networks/0/name").asText()).isEqualTo("local");
    }

    @Test
    void theLetterCaseOfAnyNameChangesNothing() {
        List<ConfigFile.Overlay> starknet = List.of(ConfigFile.packaged("local-starknet.yaml"));
        String whole = ConfigFile.with(starknet);
        var random = new Random(1);
        for (int run = 0; run < 20; run++) {
            String respelled = Pattern.compile("(?m)^[ -]*\\w+:")
                    .matcher(whole)
                    .replaceAll(name -> random.nextBoolean()
                            ? name.group().toUpperCase(Locale.ROOT)
                            : name.group().toLowerCase(Locale.ROOT));
            String again = ConfigFile.with(List.of(starknet.get(0), ConfigFile.Overlay.parse("extra.yaml", respelled)));

            // Lists that are replaced whole keep the overlay's spelling.
            assertThat(load(again.toLowerCase(Locale.ROOT))).isEqualTo(load(whole.toLowerCase(Locale.ROOT)));
        }
    }

    @Test
    void anItemNamedByAVariableIsMatchedByItsValue() {
        JsonNode config =
                merged("projects: [{id: '${PATH}', name: A}, {id: '" + System.getenv("PATH") + "', policy: monitor}]");

        assertThat(config.get("projects")).hasSize(3);
        assertThat(config.at("/projects/2/name").asText()).isEqualTo("A");
    }

    @Test
    void anAnchorWithTheNameOfOneOfTheStacksOwnStaysSeparate() {
        JsonNode config =
                merged("projects: [{id: dev, allowedOrigins: &redirects [a]}, {id: shop, allowedOrigins: *redirects}]");

        assertThat(config.at("/projects/2/allowedOrigins/0").asText()).isEqualTo("a");
        assertThat(config.at("/projects/1/redirectUris")).isEqualTo(merged("{}").at("/projects/1/redirectUris"));
    }

    @Test
    void anEmptySettingGoesBackToItsDefault() {
        JsonNode config = merged("{projects: [{id: dev, Sponsorship: null}], Paradex: }");

        assertThat(config.at("/projects/0/sponsorship").isNull()).isTrue();
        assertThat(config.get("paradex").isNull()).isTrue();
    }

    @Test
    void aServicesComplaintIsGivenTheLineOfTheUsersFile() {
        var overlays = List.of(ConfigFile.Overlay.parse(
                "extra.yaml", "Projects:\n  - {id: guarded,\n     Policy: strict}\ntypo:\n  - 1"));
        List<String> lines =
                ConfigFile.with(overlays).lines().map(String::strip).toList();

        assertThat(ConfigErrors.explain(errorAt(lines.indexOf("policy: strict") + 1), overlays))
                .contains("extra.yaml, line 3: is wrong");
        assertThat(ConfigErrors.explain(errorAt(lines.indexOf("typo:") + 1), overlays))
                .contains("extra.yaml, line 4: is wrong");
        assertThat(ConfigErrors.explain(errorAt(1), overlays)).isEmpty();
        assertThat(ConfigErrors.explain("Out of memory", overlays)).isEmpty();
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

    @Test
    void anOverlayWithAMinimumBalanceOfItsOwnGetsNoTopUpsThatItDidNotAskFor() {
        JsonNode relayer =
                merged("networks: [{name: local, relayer: {minBalance: 6}}]").at("/networks/0/relayer");

        assertThat(relayer.fieldNames()).toIterable().containsExactly("delegate", "feeRecipient", "minBalance");
    }

    private static String errorAt(int line) {
        return "ERROR /data/generated-config.yaml, line " + line + ": is wrong\nStopped";
    }

    private static JsonNode merged(String yaml) {
        return load(ConfigFile.with(List.of(ConfigFile.Overlay.parse("extra.yaml", yaml))));
    }

    private static JsonNode load(String yaml) {
        Object loaded = new Yaml().load(yaml);
        return new ObjectMapper().valueToTree(loaded);
    }
}
