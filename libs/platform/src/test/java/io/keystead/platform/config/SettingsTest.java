package io.keystead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final String CLEAN = """
            publicUrl: https://wallet.example.com
            projects:
              - id: shop
                name: Café
                accessKey: shop-public-key
                policy: off
                allowedOrigins: [https://shop.example.com]
            networks:
              - {name: base, chainId: 8453, pollInterval: 2s}
            """;

    @TempDir
    Path folder;

    @Test
    void whatIsLeftOutHasItsSafeDefault() {
        SettingsFile settings = YamlFile.parse(
                "{publicUrl: 'https://a.example', projects: [{id: a, accessKey: a-public-key}]}", SettingsFile.class);

        assertThat(settings.projects().get(0).policy()).isEqualTo(Project.Policy.ENFORCE);
        assertThat(settings.projects().get(0).sponsorship()).isEmpty();
        assertThat(settings.outbound())
                .isEqualTo(new Settings.Outbound(Duration.ofSeconds(15), 3, Duration.ofMillis(500)));
        assertThat(settings.networks()).hasSize(16).noneMatch(Network::hasNode);
    }

    /** YAML 1.1 reads a bare {@code off} as false. */
    @ParameterizedTest
    @ValueSource(strings = {"off", "OFF", "'off'"})
    void nativeTransfersCanBeTurnedOff(String word) {
        SettingsFile settings =
                YamlFile.parse(CLEAN.replace("2s", "2s, indexer: {nativeTransfers: " + word + "}"), SettingsFile.class);

        assertThat(settings.networks())
                .filteredOn(network -> network.chainId() == 8453)
                .extracting(network -> network.indexer().nativeTransfers())
                .containsExactly(IndexerSettings.NativeTransfers.OFF);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chainId: 1                                        | 500   | 131072
            chainId: 137                                      | 10000 | 131072
            fees: {bumpAfter: 5s}, chainId: 80002             | 10000 | 131072
            chainId: 137, fees: {maxFeeGwei: 500}             | 500   | 131072
            chainId: 42161                                    | 500   | 95000
            chainId: 42161, maxTransactionBytes: 131072       | 500   | 131072
            """)
    void aKnownChainHasItsOwnDefaultsAndASettingWins(String settings, String maxFeeGwei, int maxBytes) {
        String yaml = CLEAN.replace("networks:\n", "networks:\n  - {name: mine, " + settings + "}\n");
        List<Network> networks = YamlFile.parse(yaml, SettingsFile.class).networks();

        assertThat(networks.get(0).fees().maxFeeGwei()).isEqualByComparingTo(maxFeeGwei);
        assertThat(networks.get(0).maxTransactionBytes()).isEqualTo(maxBytes);
        assertThat(networks.get(1).fees().maxFeeGwei()).isEqualByComparingTo("500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsReadsTheSame(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("keystead.yaml"), "\uFEFF" + CLEAN.replace("\n", " \r\n"), Charset.forName(encoding));

        assertThat(YamlFile.read(file, SettingsFile.class)).isEqualTo(YamlFile.parse(CLEAN, SettingsFile.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chainId: 8453              | chainId: 0x2105
            chainId: 8453              | CHAINID: " 8_453 "
            chainId: 8453              | chainId: 8453.0
            chainId: 8453              | chainId: 8.453e+03
            policy: off                | Policy: OFF
            name: base                 | name: Base
            2s                         | 2000 MS
            [https://shop.example.com] | HTTPS://Shop.example.com:443/
            """)
    void otherSpellingsReadTheSame(String clean, String variant) {
        assertThat(YamlFile.parse(CLEAN.replace(clean, variant), SettingsFile.class))
                .isEqualTo(YamlFile.parse(CLEAN, SettingsFile.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            policy: off     | polcy: off       | line 6: projects[0].polcy is not a setting
            policy: off     | policy: strict   | line 6: projects[0].policy must be one of off, monitor, enforce
            policy: off     | color: teal      | projects[0]: color must be 3 or 6 hex digits
            policy: off     | logo: https://cdn.example.com/logo.png | projects[0]: logo must be a PNG, JPEG, WebP or SVG
            policy: off     | logo: data:text/html;base64,AAAA       | projects[0]: logo must be a PNG, JPEG, WebP or SVG
            policy: off     | logo: data:image/png;base64,A"A        | projects[0]: logo is not valid base64
            2s              | 2s, explorerUrl: "javascript:alert(1)" | networks[0].explorerUrl must be an http or https URL
            2s              | 2s, explorerUrl: "https://a.example/?key=1" | networks[0]: explorerUrl must have no login, query
            policy: off     | NAME: Twice      | line 6: projects[0].name is set twice
            chainId: 8453,  | ''               | line 9: networks[0].chainId is required
            8453            | -1               | line 9: networks[0].chainId must be a whole number
            8453            | 8.000            | line 9: networks[0].chainId must be a whole number
            8453            | 8.4531e3         | line 9: networks[0].chainId must be a whole number
            policy: off     | // no policy     | line 6: not valid YAML (a comment starts with #
            policy: off     | policy:\u00A0off | line 6: not valid YAML (a no-break space
            2s              | 2                | line 9: networks[0].pollInterval must be a time
            shop-public-key | ${SHOP_KEY}      | line 5: projects[0].accessKey needs the environment variable SHOP_KEY
            id: shop        | 'id: "shop'      | not valid YAML
            """)
    void aMistakeIsNamedWithItsLine(String clean, String mistake, String message) {
        assertThatThrownBy(() -> YamlFile.parse(CLEAN.replace(clean, mistake), SettingsFile.class))
                .isInstanceOf(InvalidConfigException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'#00aaff'", "00AAFF", "'#0Af'"})
    void aColourAndALogoHaveOneSpelling(String color) {
        String branding = "color: " + color + "\n    logo: DATA:image/PNG;base64,AQID\n      BA";
        Project project = YamlFile.parse(CLEAN.replace("policy: off", branding), SettingsFile.class)
                .projects()
                .get(0);

        assertThat(project.color()).isEqualTo("#00aaff");
        assertThat(project.logo()).isEqualTo("data:image/png;base64,AQIDBA==");
    }

    @Test
    void aLogoHasALimit() {
        String logo = "logo: data:image/png;base64," + "AAAA".repeat(11_000);

        assertThatThrownBy(() -> YamlFile.parse(CLEAN.replace("policy: off", logo), SettingsFile.class))
                .hasMessageContaining("logo is larger than 32 KiB");
    }

    @Test
    void everyKnownChainHasAnExplorerAndASettingWins() {
        String own = """
                  - {name: mainnet, chainId: 1, explorerUrl: "https://scan.example.com/eth/"}
                  - {name: private, chainId: 777}
                """;
        var settings = new Settings(YamlFile.parse(CLEAN + own, SettingsFile.class));

        assertThat(BuiltInNetworks.explorerOf(settings.anyNetwork("base"))).isEqualTo("https://basescan.org");
        assertThat(BuiltInNetworks.explorerOf(settings.anyNetwork("1"))).isEqualTo("https://scan.example.com/eth");
        assertThat(settings.allNetworks())
                .filteredOn(network -> BuiltInNetworks.explorerOf(network) == null)
                .extracting(AnyNetwork::name)
                .containsExactly("private");
    }

    @Test
    void aLegacyCodePageIsRefusedRatherThanGuessed() throws IOException {
        Path file = Files.writeString(folder.resolve("keystead.yaml"), CLEAN, StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> YamlFile.read(file, SettingsFile.class))
                .hasMessageEndingWith("is not UTF-8 or UTF-16 text");
    }

    @Test
    void aVariableIsAValueAndNeverYaml() {
        SettingsFile settings = new YamlFile("test", Map.of("NAME", "a: [$1"))
                .read(CLEAN.replace("Café", "${NAME}"), SettingsFile.class);

        assertThat(settings.projects().get(0).name()).isEqualTo("a: [$1");
    }

    @Test
    void anAmountMayHaveAnExponent() {
        assertThat(YamlScalars.parse("2e-05", BigDecimal.class)).isEqualTo(new BigDecimal("0.00002"));
        assertThat(YamlScalars.parse("1.5E3", BigDecimal.class)).isEqualTo(new BigDecimal("1500"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"*hunter2", "!hunter2!x"})
    void aSecretThatReadsAsSyntaxIsNotRepeatedInAnError(String secret) {
        assertThatThrownBy(() -> YamlFile.parse(CLEAN.replace("shop-public-key", secret), SettingsFile.class))
                .hasMessageContainingAll("line 5", "Quote a value")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aNodeUrlIsNotRepeatedInAnError() {
        String yaml = CLEAN.replace("pollInterval: 2s", "rpcUrls: ['wss://node.example/api-key']");

        assertThatThrownBy(() -> YamlFile.parse(yaml, SettingsFile.class))
                .hasMessageContaining("networks[0].rpcUrls[0]")
                .hasMessageNotContaining("api-key");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"short", "dev-0123456789abcdefghijklmnopqrstuvwxyz", "abababababababababababababababababab"})
    void productionRefusesAWeakSecret(String token) {
        assertThatThrownBy(() -> SettingsLoader.requireFitForProduction(withAdminToken(token)))
                .hasMessageContaining("development secret")
                .hasMessageNotContaining(token);
    }

    @Test
    void productionTakesAStrongSecretAndNeverPrintsIt() {
        String token = "q8Zr1vXo3mN7bKs0LwYt5uHc9dEf2gJa";
        SettingsFile settings = withAdminToken(token);

        SettingsLoader.requireFitForProduction(settings);

        assertThat(settings.toString()).doesNotContain(token);
    }

    @Property(tries = 500, seed = "1")
    void aDamagedFileIsReadOrRefusedAndNeverCrashes(
            @ForAll @IntRange(max = 180) int position,
            @ForAll @IntRange(max = 12) int cut,
            @ForAll
                    @Chars({'[', ']', '{', '}', ':', '-', '&', '*', '!', '#', '\n', ' ', '"', '9', 'a', '\0'})
                    @StringLength(max = 4)
                    String noise) {
        String damaged = CLEAN.substring(0, position) + noise + CLEAN.substring(position + cut);
        try {
            assertThat(YamlFile.parse(damaged, SettingsFile.class).projects()).isNotEmpty();
        } catch (InvalidConfigException refusal) {
            assertThat(refusal).hasMessageStartingWith("The YAML");
        }
    }

    private static SettingsFile withAdminToken(String token) {
        return YamlFile.parse(
                CLEAN.replace("policy: off", "trustlists: {adminToken: " + token + "}"), SettingsFile.class);
    }
}
