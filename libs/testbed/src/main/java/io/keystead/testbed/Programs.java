package io.keystead.testbed;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the programs that are not Java libraries. */
public final class Programs {
    public static final String INSTALL_NODES = "./keystead tools";

    private Programs() {}

    /** The one that a release holds, or in a checkout the one that npm installed. */
    public static Path anvil() {
        Path released = Folders.repositoryRoot().resolve("lib/anvil");
        String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
        Path packages = Folders.repositoryRoot().resolve("node_modules/@foundry-rs");
        // npm installs the one that suits Node's architecture, which under emulation is not the JVM's.
        Stream<Path> installed = Stream.of("arm64", "amd64")
                .map(architecture -> packages.resolve("anvil-" + system + "-" + architecture + "/bin/anvil"));
        return Stream.concat(Stream.of(released), installed)
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("anvil is not in " + packages + ". Run npm ci"));
    }

    public static Optional<Path> chromium() {
        return onPath("chromium", "chromium-browser", "google-chrome");
    }

    public static Optional<Path> starknetDevnet() {
        return cached("starknet-devnet");
    }

    public static Optional<Path> geth() {
        return cached("geth");
    }

    /** A server that {@code .ci/run} unpacks from a Debian package, or else the system's, which only root has on PATH. */
    public static Optional<Path> server(String name) {
        return cached(name).or(() -> Optional.of(Path.of("/usr/sbin", name)).filter(Files::isExecutable));
    }

    /** A program that {@code .ci/run} installs inside the repository, or else the one on PATH. */
    public static Optional<Path> tool(String name) {
        Path root = Folders.repositoryRoot();
        return Stream.of(".venv/bin", ".tools/bin")
                .map(bin -> root.resolve(bin).resolve(name))
                .filter(Files::isExecutable)
                .findFirst()
                .or(() -> onPath(name));
    }

    /** Whether there is such a {@link #tool}. If not, it says loudly that a test is skipped. */
    public static boolean hasToolForTest(String name) {
        boolean found = tool(name).isPresent();
        if (!found) {
            System.err.println("SKIPPED: a test needs " + name + ", which .ci/run installs");
        }
        return found;
    }

    /** Where {@code ./keystead tools} puts what it builds. The XDG specification says to ignore a relative path. */
    static Path cache(Map<String, String> environment) {
        Path configured = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        return (configured.isAbsolute() ? configured : home.resolve(".cache")).resolve("keystead/bin");
    }

    private static Optional<Path> cached(String name) {
        return Optional.of(cache(System.getenv()).resolve(name))
                .filter(Files::isExecutable)
                .or(() -> onPath(name));
    }

    private static Optional<Path> onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
                .flatMap(bin -> Stream.of(names).map(name -> Path.of(bin, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
