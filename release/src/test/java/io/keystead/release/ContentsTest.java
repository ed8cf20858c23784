package io.keystead.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.packageurl.MalformedPackageURLException;
import com.github.packageurl.PackageURL;
import io.keystead.release.support.Tools;
import io.keystead.release.support.UnpackedRelease;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cyclonedx.Version;
import org.cyclonedx.parsers.JsonParser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive's files, with nothing started. */
class ContentsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String NOT_A_PACKAGE =
            "services/[^/]+/(quarkus-run|quarkus/.*)\\.jar|packages/maven/.*-(sources|javadoc)\\.jar";

    private static UnpackedRelease release;
    private static Path billFile;
    private static JsonNode bill;
    private static List<String> files;

    @BeforeAll
    static void unpack(@TempDir Path scratch) throws IOException {
        release = UnpackedRelease.in(scratch);
        billFile = release.root().resolve("keystead-" + release.version() + ".cdx.json");
        bill = JSON.readTree(billFile.toFile());
        files = namesUnder(release.root());
    }

    @Test
    void sha256sumAcceptsTheArchiveAndEveryFileInIt() {
        Path beside = UnpackedRelease.archive().getParent();
        assertThat(verifiedIn(beside))
                .containsExactly(
                        UnpackedRelease.archive().getFileName().toString(),
                        billFile.getFileName().toString());
        assertThat(beside.resolve(billFile.getFileName())).hasSameBinaryContentAs(billFile);

        assertThat(verifiedIn(release.root()))
                .contains("LICENSE", "CHANGELOG.md", "SECURITY.md", "docs/operations/releases.md")
                .isEqualTo(files.stream()
                        .filter(name -> !name.equals("SHA256SUMS"))
                        .toList());
        assertThat(release.root().resolve("CHANGELOG.md")).content().contains("\n## " + release.version() + "\n");
    }

    @Test
    void theBillOfMaterialsFitsTheCycloneDxSchemaAndItsReferencesResolve() throws IOException {
        byte[] damaged =
                Files.readString(billFile).replace("SHA-256", "SHA-255").getBytes(UTF_8);
        assertThat(new JsonParser().validate(billFile.toFile(), Version.VERSION_16))
                .isEmpty();
        assertThat(new JsonParser().validate(damaged, Version.VERSION_16)).isNotEmpty();

        List<String> references = bill.path("components").findValuesAsText("bom-ref");
        assertThat(references).doesNotHaveDuplicates();
        assertThat(bill.path("dependencies").findValues("dependsOn").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(JsonNode::asText))
                .hasSameElementsAs(references);
        assertThat(bill.path("components")).allMatch(component -> component.has("licenses"));
    }

    @Test
    void theBillOfMaterialsHasExactlyThePackagesThatShipWithTheirHashes() throws IOException {
        var listed = new HashMap<String, String>();
        for (JsonNode component : bill.path("components")) {
            if (component.has("hashes")) {
                locations(component)
                        .forEach(location -> listed.put(
                                location, component.at("/hashes/0/content").asText()));
            }
        }
        var shipped = new HashMap<String, String>();
        for (String line : Files.readAllLines(release.root().resolve("SHA256SUMS"))) {
            String name = line.substring(66);
            if (name.matches(".*\\.(jar|tgz)|lib/anvil") && !name.matches(NOT_A_PACKAGE)) {
                shipped.put(name, line.substring(0, 64));
            }
        }

        assertThat(listed).hasSizeGreaterThan(500).containsExactlyInAnyOrderEntriesOf(shipped);
    }

    /** Most jars say who they are. A shaded one also names what it has absorbed, so only its own name is looked up. */
    @Test
    void eachPackageUrlAgreesWithWhatItsJarSaysOfItself() throws IOException, MalformedPackageURLException {
        int compared = 0;
        for (JsonNode component : bill.path("components")) {
            var url = new PackageURL(component.path("purl").asText());
            if (!url.getType().equals("maven")) {
                continue;
            }
            Path jar = release.root().resolve(locations(component).get(0));
            try (var zip = new ZipFile(jar.toFile())) {
                ZipEntry entry =
                        zip.getEntry("META-INF/maven/" + url.getNamespace() + "/" + url.getName() + "/pom.properties");
                if (entry != null) {
                    var declared = new Properties();
                    declared.load(zip.getInputStream(entry));
                    assertThat(declared).as("%s", jar).containsEntry("version", url.getVersion());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(bill.path("components").size() / 2);
    }

    @Test
    void theBillOfMaterialsHasTheNpmPackagesThatAreCompiledInAndNoBuildTool() throws IOException {
        JsonNode locked = JSON.readTree(
                Folders.repositoryRoot().resolve("package-lock.json").toFile());
        Map<String, List<String>> found = new HashMap<>();
        for (JsonNode component : bill.path("components")) {
            String name = component.path("name").asText();
            if (component.path("purl").asText().startsWith("pkg:npm/") && !name.equals("@keystead/sdk")) {
                assertThat(component.path("version"))
                        .isEqualTo(locked.path("packages")
                                .path("node_modules/" + name)
                                .path("version"));
                found.put(name, locations(component));
            }
        }

        assertThat(found).containsKey("@openzeppelin/contracts").doesNotContainKeys("esbuild", "typescript");
        assertThat(found.get("uqr")).singleElement().asString().startsWith("services/auth-service/app/");
        assertThat(found.get("preact")).hasSize(2).anyMatch(jar -> jar.startsWith("lib/keystead-devstack"));
    }

    @Test
    void theSdkHasEveryFileThatItExportsAndNeedsNoOtherPackage() throws IOException {
        List<String> packed =
                Tools.run("tar", "-tzf", release.sdk()).succeeded().lines().toList();
        JsonNode described = JSON.readTree(
                Tools.run("tar", "-xzOf", release.sdk(), "package/package.json").succeeded());

        assertThat(packed).contains("package/LICENSE", "package/README.md");
        assertThat(described.path("exports").valueStream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(file -> packed.contains("package" + file.asText().substring(1)));
        assertThat(described.has("dependencies")).isFalse();
    }

    @Test
    void theMavenRepositoryHasTheClientsSourcesItsJavadocAndEveryPomOfOursThatItNames() throws IOException {
        assertThat(entries(release.client(".jar"))).contains("io/keystead/client/KeysteadClient.class");
        assertThat(entries(release.client("-sources.jar")))
                .isEqualTo(namesUnder(Folders.repositoryRoot().resolve("libs/client/src/main/java")));
        assertThat(entries(release.client("-javadoc.jar")))
                .contains("index.html", "io/keystead/client/wallet/WalletClient.html");

        assertThat(Pattern.compile("<groupId>io.keystead</groupId>\\s*<artifactId>(.*?)<")
                        .matcher(Files.readString(release.client(".pom")))
                        .results()
                        .map(ours -> MavenArtifact.ours(ours.group(1), release.version())))
                .isNotEmpty()
                .allSatisfy(ours -> assertThat(release.mavenRepository().resolve(ours.pomPath()))
                        .exists());
    }

    @Test
    void buildImagesSaysWhatIsWrongWithItsFlags() {
        Path script = release.root().resolve("deploy/build-images");

        assertThat(Tools.run(script, "--help").succeeded()).contains("--registry PREFIX");
        Map.of(
                        "--tag=1", "with --registry or --output",
                        "--output", "--output needs a value",
                        "--push", "no flag named --push",
                        "--registry=https://127.0.0.1", "takes no scheme")
                .forEach((flag, complaint) -> {
                    Tools.Result result = Tools.run(script, flag);
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.output()).contains(complaint);
                });
    }

    private static List<String> verifiedIn(Path folder) {
        ProcessBuilder check = Tools.command("sha256sum", "--check", "--strict", "SHA256SUMS");
        return Tools.run(check.directory(folder.toFile()))
                .succeeded()
                .lines()
                .map(line -> line.substring(0, line.lastIndexOf(':')))
                .toList();
    }

    private static List<String> locations(JsonNode component) {
        return component.path("evidence").findValuesAsText("location");
    }

    private static List<String> namesUnder(Path folder) throws IOException {
        return Generated.filesIn(folder).stream()
                .map(file -> folder.relativize(file).toString())
                .toList();
    }

    private static List<String> entries(Path jar) throws IOException {
        var names = new ArrayList<String>();
        try (var zip = new ZipFile(jar.toFile())) {
            Collections.list(zip.entries()).forEach(entry -> names.add(entry.getName()));
        }
        return names;
    }
}
