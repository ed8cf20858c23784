package io.keystead.testbed;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the optional programs that are installed by hand. */
public final class Programs {
    private Programs() {}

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
