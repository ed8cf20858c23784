package io.keystead.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.testbed.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The archive's folder {@code packages}: the SDK as an npm tarball, and the Java client as a Maven repository. */
final class ClientPackages {
    private static final String REPOSITORY = "packages/maven/";

    private final Path root = Folders.repositoryRoot();
    private final Tarball tarball;
    private final BillOfMaterials bill;
    private final String version;
    private final Instant time;

    ClientPackages(Tarball tarball, BillOfMaterials bill, String version, Instant time) {
        this.tarball = tarball;
        this.bill = bill;
        this.version = version;
        this.time = time;
    }

    /** It is packed outside {@code sdk/}, where the acceptance tests may be running {@code npm pack} at the same time. */
    void addSdk() throws IOException {
        Path sdk = root.resolve("sdk");
        NpmPackage described = NpmPackage.in(sdk);
        if (!described.version().equals(version)) {
            throw new IllegalStateException(
                    "sdk/package.json has the version " + described.version() + ", and the poms have " + version);
        }
        List<Path> copied = List.of(sdk.resolve("package.json"), sdk.resolve("README.md"), root.resolve("LICENSE"));
        Path settings = sdk.resolve("tsconfig.build.json");
        var inputs = new ArrayList<>(copied);
        inputs.addAll(List.of(
                sdk.resolve("src"), settings, root.resolve("tsconfig.json"), root.resolve("package-lock.json")));
        Path folder = Generated.from(inputs, "sdk", output -> {
            for (Path file : copied) {
                Files.copy(file, output.folder().resolve(file.getFileName()));
            }
            output.run("node", root.resolve("node_modules/typescript/bin/tsc"), "-p", settings, "--outDir", "dist");
            output.run("npm", "pack", "--ignore-scripts", "--offline");
        });
        String name = "keystead-sdk-" + version + ".tgz";
        tarball.addFile("packages/npm/" + name, folder.resolve(name));
        bill.addNpmFile(BillOfMaterials.RELEASE, described, "packages/npm/" + name);
    }

    /** The client needs nothing of ours but its parent pom. {@code classPath} must have its dependencies. */
    void addJavaClient(String classPath) throws IOException {
        Path module = root.resolve("libs/client");
        Path sources = module.resolve("src/main/java");
        Path javadoc = Generated.from(
                List.of(sources, root.resolve("pom.xml")),
                "javadoc",
                output -> output.run(
                        Path.of(System.getProperty("java.home"), "bin", "javadoc"),
                        "-J-XX:TieredStopAtLevel=1",
                        "-J-XX:+UseSerialGC",
                        "-quiet",
                        "-notimestamp",
                        "-Xdoclint:none",
                        "-encoding",
                        "UTF-8",
                        "-windowtitle",
                        "Keystead client " + version,
                        "-classpath",
                        classPath,
                        "-sourcepath",
                        sources,
                        "-subpackages",
                        "io.keystead.client"));

        MavenArtifact client = MavenArtifact.ours("keystead-client", version);
        publish(MavenArtifact.ours("keystead", version).pomPath(), Files.readAllBytes(root.resolve("pom.xml")));
        publish(client.pomPath(), Files.readAllBytes(module.resolve("pom.xml")));
        publish(client.jarPath(), Files.readAllBytes(module.resolve("target").resolve(client.jarName())));
        publish(client.withClassifier("sources").jarPath(), jarOf(sources));
        publish(client.withClassifier("javadoc").jarPath(), jarOf(javadoc));
        bill.addJar(BillOfMaterials.RELEASE, client, REPOSITORY + client.jarPath());
    }

    private void publish(String path, byte[] content) throws IOException {
        tarball.addBytes(REPOSITORY + path, content);
        tarball.addBytes(REPOSITORY + path + ".sha1", Digests.sha1(content).getBytes(UTF_8));
    }

    private byte[] jarOf(Path folder) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Path file : Generated.filesIn(folder)) {
                var entry = new ZipEntry(folder.relativize(file).toString());
                entry.setTimeLocal(LocalDateTime.ofInstant(time, ZoneOffset.UTC));
                zip.putNextEntry(entry);
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }
}
