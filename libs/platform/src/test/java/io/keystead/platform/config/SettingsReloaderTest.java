package io.keystead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsReloaderTest {
    private static final String FIRST = """
            publicUrl: https://wallet.example.com
            trustedProxies: [10.0.0.0/8]
            webhooks: {privateAddresses: [10.1.0.0/16]}
            networks:
              - name: base
                chainId: 8453
                rpcUrls: [https://one.example.com]
                relayer: {delegate: "0x1111111111111111111111111111111111111111"}
                tokens: [{symbol: USD, address: "0x2222222222222222222222222222222222222222", decimals: 6}]
            starknetNetworks: [{name: stark, chainId: SN_OWN, rpcUrls: [https://stark.example.com]}]
            projects:
              - id: shop
                name: First
                accessKey: shop-public-key
            """;
    private static final String SECOND = FIRST.replace("First", "Second").replace("one.example", "two.example");

    @TempDir
    Path folder;

    private final List<List<URI>> moves = new ArrayList<>();
    private Path file;
    private SettingsReloader reloader;
    private Settings settings;
    private Supplier<String> derivedName;

    @BeforeEach
    void start() throws IOException {
        file = Files.writeString(folder.resolve("keystead.yaml"), FIRST);
        reloader = new SettingsReloader(file, SettingsLoader::requireFitForProduction);
        settings = reloader.settings();
        derivedName = settings.derive(projects -> projects.get(0).displayName());
        settings.derive(projects -> {
            InvalidConfigException.require(!projects.get(0).displayName().equals("Unfit"), "is unfit");
            return projects;
        });
        settings.followRpcUrls(settings.network("base"), moves::add);
    }

    @Test
    void projectsAndNodeUrlsFollowTheFile() throws IOException {
        change(SECOND + "  - {id: game, accessKey: game-public-key}\n");

        assertIsSecond();
        assertThat(settings.project("game")).isPresent();
        assertThat(reloader.awaitingRestart()).isZero();

        var late = new ArrayList<List<URI>>();
        settings.followRpcUrls(settings.network("base"), late::add);
        assertThat(late).isEqualTo(moves);
    }

    @Test
    void aFileThatIsStillBeingWrittenIsNotTaken() throws IOException {
        Files.writeString(file, SECOND);
        reloader.poll();
        Files.writeString(file, SECOND + "    policy: monitor\n");
        reloader.poll();
        assertIsFirst();

        reloader.poll();
        assertThat(settings.projects().get(0).policy()).isEqualTo(Project.Policy.MONITOR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name: Second    | name: [
            name: Second    | colour: red
            name: Second    | name: Unfit
            name: Second    | otherAccessKeys: [short]
            name: Second    | otherAccessKeys: [dev-access-key]
            name: Second    | redirectUris: ["javascript:alert(1)"]
            name: Second    | name: ${NO_SUCH_VARIABLE}
            shop-public-key | dev-access-key
            """)
    void aBadFileChangesNothingUntilItIsMended(String good, String bad) throws IOException {
        change(SECOND.replace(good, bad));
        assertThat(reloader.isRefused()).isTrue();
        assertIsFirst();

        change(SECOND);
        assertIsSecond();
    }

    @Test
    void twoProjectsCannotShareAnyAccessKey() throws IOException {
        change(SECOND + "  - {id: game, accessKey: game-public-key, otherAccessKeys: [shop-public-key]}\n");

        assertThat(reloader.isRefused()).isTrue();
        assertIsFirst();
    }

    @Test
    void aMissingFileChangesNothing() throws IOException {
        Files.delete(file);
        reloader.poll();
        reloader.poll();

        assertThat(reloader.isRefused()).isTrue();
        assertIsFirst();
    }

    @Test
    void whatNeedsARestartIsNamedAndHoldsNothingElseBack() throws IOException {
        String next = SECOND.replace("wallet.example", "other.example")
                .replace("chainId: 8453", "chainId: 8453\n    confirmations: 3")
                .replace(", rpcUrls: [https://stark.example.com]", "")
                .replace("starknetNetworks:", "  - {name: own, chainId: 777}\nstarknetNetworks:");
        change(next);

        assertIsSecond();
        assertThat(settings.publicUrl()).hasHost("wallet.example.com");
        assertThat(settings.network("base").confirmations()).isEqualTo(12);
        assertThat(settings.needingRestart(YamlFile.parse(next, SettingsFile.class)))
                .containsExactly("publicUrl", "confirmations of network base", "network stark", "network own");
        assertThat(reloader.awaitingRestart()).isEqualTo(4);

        change(next + "    sponsorship: [{network: own, projectPerDay: 1, userPerDay: 1}]\n");
        assertThat(reloader.isRefused()).isTrue();
    }

    @Test
    void aUrlOfAnotherChainIsNotGivenToTheRunningOne() throws IOException {
        change(SECOND.replace("name: base", "name: other").replace("8453", "777"));

        assertThat(reloader.isRefused()).isFalse();
        assertThat(moves).isEmpty();
    }

    /** Kubernetes updates a mounted ConfigMap in this way. */
    @Test
    void aLinkThatIsReplacedIsFollowed() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Files.writeString(folder.resolve("new"), SECOND));
        Files.move(link, file, StandardCopyOption.ATOMIC_MOVE);
        reloader.poll();
        reloader.poll();

        assertIsSecond();
    }

    private void change(String text) throws IOException {
        Files.writeString(file, text);
        reloader.poll();
        reloader.poll();
    }

    private void assertIsFirst() {
        assertThat(List.of(settings.projects().get(0).displayName(), derivedName.get()))
                .containsOnly("First");
        assertThat(moves).isEmpty();
    }

    private void assertIsSecond() {
        assertThat(reloader.isRefused()).isFalse();
        assertThat(List.of(settings.projects().get(0).displayName(), derivedName.get()))
                .containsOnly("Second");
        assertThat(moves).containsExactly(List.of(URI.create("https://two.example.com")));
    }
}
