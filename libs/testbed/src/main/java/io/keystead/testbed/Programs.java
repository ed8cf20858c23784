package io.keystead.testbed;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the programs that are not Java libraries. */
public final class Programs {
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
        return onPath("starknet-devnet");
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

    private static Optional<Path> onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
                .flatMap(bin -> Stream.of(names).map(name -> Path.of(bin, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
