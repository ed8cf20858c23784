package io.keystead.release;

import io.keystead.devstack.Service;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** What goes into {@code keystead-VERSION.tar.gz}, from a checkout that has been built. */
public final class Release {
    private static final List<String> SOURCES = List.of(
            "keystead",
            "README.md",
            "CHANGELOG.md",
            "SECURITY.md",
            "CONTRIBUTING.md",
            "LICENSE",
            "docs",
            "deploy",
            "k8s");

    private final Path root = Folders.repositoryRoot();
    private final Tarball tarball;
    private final String version;
    private final Path localRepository;
    private final BillOfMaterials bill;

    private Release(Tarball tarball, String version, Path localRepository) {
        this.tarball = tarball;
        this.version = version;
        this.localRepository = localRepository;
        this.bill = new BillOfMaterials(tarball, new Licences(localRepository));
    }

    /**
     * Writes the archive, and beside it the bill of materials and {@code SHA256SUMS}. The arguments are the archive's
     * path, the version, the time that its files are given, and Maven's local repository.
     */
    public static void main(String[] arguments) throws IOException {
        Path archive = Path.of(arguments[0]);
        String version = arguments[1];
        Instant time = Instant.parse(arguments[2]);
        Path draft = Path.of(archive + ".part");
        Path bill = archive.resolveSibling("keystead-" + version + ".cdx.json");
        try (var tarball = new Tarball(draft, "keystead-" + version, time)) {
            Files.write(
                    bill, new Release(tarball, version, Path.of(arguments[3]).toRealPath()).addEverything(time));
            tarball.addFile(bill.getFileName().toString(), bill);
            tarball.addLines("SHA256SUMS", tarball.checksums());
        }
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        Files.write(archive.resolveSibling("SHA256SUMS"), List.of(checksum(archive), checksum(bill)));
    }

    private static String checksum(Path file) throws IOException {
        return Digests.sha256(file) + "  " + file.getFileName();
    }

    /** Returns the bill of materials. */
    private byte[] addEverything(Instant time) throws IOException {
        tarball.addLines("VERSION", List.of(version));
        for (String name : SOURCES) {
            addAll(name, root.resolve(name));
        }
        for (Service service : Service.values()) {
            addService(service.module());
        }
        String classPath =
                Files.readString(root.resolve("devstack/target/classpath.txt")).strip();
        addLocalStack(classPath);
        var packages = new ClientPackages(tarball, bill, version, time);
        packages.addSdk();
        packages.addJavaClient(classPath);
        return bill.toJson(version);
    }

    private void addService(String module) throws IOException {
        String folder = "services/" + module + "/";
        Path built = Folders.packaged(module);
        addAll("services/" + module, built);
        tarball.addFile(folder + "jvm.options", root.resolve("deploy/jvm.options"));

        MavenArtifact own = MavenArtifact.ours("keystead-" + module, version);
        String ownPath = "app/" + own.jarName();
        String service = describe(BillOfMaterials.RELEASE, own, folder + ownPath, built.resolve(ownPath));
        var unlisted = new HashSet<>(Generated.filesIn(built.resolve("lib")));
        for (String line : Files.readAllLines(built.resolve("quarkus-app-dependencies.txt"))) {
            MavenArtifact jar = MavenArtifact.fromQuarkus(line);
            for (String path : List.of("lib/boot/", "lib/main/")) {
                String name = path + jar.group() + "." + jar.jarName();
                if (unlisted.remove(built.resolve(name))) {
                    describe(service, jar, folder + name, built.resolve(name));
                }
            }
        }
        if (!unlisted.isEmpty()) {
            throw new IllegalStateException("The bill of materials would lack " + unlisted);
        }
    }

    private void addLocalStack(String classPath) throws IOException {
        MavenArtifact own = MavenArtifact.ours("keystead-devstack", version);
        String stack = addToLocalStack(
                BillOfMaterials.RELEASE, own, root.resolve("devstack/target").resolve(own.jarName()));
        var names = new ArrayList<>(List.of(own.jarName()));
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            Path file = Path.of(entry);
            MavenArtifact jar = identify(file);
            addToLocalStack(stack, jar, file);
            names.add(jar.jarName());
        }
        tarball.addLines("lib/classpath.txt", names);
        tarball.addFile("lib/anvil", Programs.anvil());
        bill.addNpmFile(stack, NpmPackage.in(Programs.anvil().resolveSibling("..")), "lib/anvil");
        tarball.addFile("lib/usage.txt", root.resolve("devstack/src/main/resources/usage.txt"));
        tarball.addFile("lib/mcp-stdio.mjs", root.resolve("indexer-service/src/main/node/mcp-stdio.mjs"));
    }

    private String addToLocalStack(String holder, MavenArtifact jar, Path file) throws IOException {
        tarball.addFile("lib/" + jar.jarName(), file);
        return describe(holder, jar, "lib/" + jar.jarName(), file);
    }

    /** A jar of the class path is either in the local repository, or was built by one of our modules. */
    private MavenArtifact identify(Path file) throws IOException {
        Path real = file.toRealPath();
        return real.startsWith(localRepository)
                ? MavenArtifact.fromRepository(localRepository.relativize(real))
                : MavenArtifact.ours(file.getFileName().toString().replace("-" + version + ".jar", ""), version);
    }

    /** Adds a jar to the bill of materials, with the npm packages that our build has compiled into it. */
    private String describe(String holder, MavenArtifact jar, String location, Path file) throws IOException {
        String reference = bill.addJar(holder, jar, location);
        if (jar.group().equals(MavenArtifact.OUR_GROUP)) {
            var bundled = new ArrayList<>(NpmPackage.bundledIn(file));
            if (jar.name().equals("keystead-contracts")) {
                bundled.add(NpmPackage.in(root.resolve("node_modules/@openzeppelin/contracts")));
            }
            bundled.stream().distinct().forEach(npm -> bill.addBundled(reference, npm, location));
        }
        return reference;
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
