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

    private static Optional<Path> onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
                .flatMap(bin -> Stream.of(names).map(name -> Path.of(bin, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
