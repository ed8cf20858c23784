package io.keystead.release;

import io.keystead.devstack.Service;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Programs;
import io.keystead.testbed.ServiceProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What goes into {@code keystead-VERSION.tar.gz}, from a checkout that has been built. */
public final class Release {
    private final Path root = Folders.repositoryRoot();
    private final Tarball tarball;

    private Release(Tarball tarball) {
        this.tarball = tarball;
    }

    /** The arguments are the archive's path, the version, and the time that its files are given. */
    public static void main(String[] arguments) throws IOException {
        Path draft = Path.of(arguments[0] + ".part");
        String version = arguments[1];
        try (var tarball = new Tarball(draft, "keystead-" + version, Instant.parse(arguments[2]))) {
            var release = new Release(tarball);
            release.addSources();
            release.addServices();
            release.addLocalStack(version);
        }
        Files.move(draft, Path.of(arguments[0]), StandardCopyOption.ATOMIC_MOVE);
    }

    private void addSources() throws IOException {
        for (String name : List.of("keystead", "README.md", "CONTRIBUTING.md", "LICENSE", "docs", "deploy", "k8s")) {
            addAll(name, root.resolve(name));
        }
    }

    private void addServices() throws IOException {
        var jvmOptions = new ArrayList<>(ServiceProcess.FULL_SPEED_JVM);
        jvmOptions.add("--enable-native-access=ALL-UNNAMED");
        for (Service service : Service.values()) {
            String folder = "services/" + service.module();
            addAll(folder, Folders.packaged(service.module()));
            tarball.addLines(folder + "/jvm.options", jvmOptions);
        }
    }

    private void addLocalStack(String version) throws IOException {
        var jars = new ArrayList<>(List.of(root.resolve("devstack/target/keystead-devstack-" + version + ".jar")));
        Pattern.compile(File.pathSeparator)
                .splitAsStream(Files.readString(root.resolve("devstack/target/classpath.txt"))
                        .strip())
                .map(Path::of)
                .forEach(jars::add);
        List<String> names =
                jars.stream().map(jar -> jar.getFileName().toString()).toList();
        if (names.stream().distinct().count() < names.size()) {
            throw new IllegalStateException("Two of the local stack's jars have one name: " + names);
        }
        for (Path jar : jars) {
            tarball.addFile("lib/" + jar.getFileName(), jar);
        }
        tarball.addLines("lib/classpath.txt", names);
        tarball.addFile("lib/anvil", Programs.anvil());
        tarball.addFile("lib/usage.txt", root.resolve("devstack/src/main/resources/usage.txt"));
        tarball.addFile("lib/mcp-stdio.mjs", root.resolve("indexer-service/src/main/node/mcp-stdio.mjs"));
    }

    private void addAll(String name, Path source) throws IOException {
        if (Files.isRegularFile(source)) {
            tarball.addFile(name, source);
            return;
        }
        if (Files.exists(source.resolve("keyring.yaml"))) {
            throw new IllegalStateException(source + " holds a keyring, which a release would publish. Move it.");
        }
        try (Stream<Path> children = Files.list(source)) {
            for (Path child : children.sorted().toList()) {
                addAll(name + "/" + child.getFileName(), child);
            }
        }
    }
}
