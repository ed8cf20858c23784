package io.keystead.acceptance.compatibility.surface;

import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds files in the checkout. */
final class SourceFiles {
    static final List<String> SERVER_MODULES =
            List.of("libs/platform", "auth-service", "signing-service", "trustlist-service", "indexer-service");

    private SourceFiles() {}

    static Path at(String path) {
        return Folders.repositoryRoot().resolve(path);
    }

    static List<Path> under(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    /** The binary names of the classes in a folder of compiled ones. */
    static List<String> classesIn(Path classes) throws IOException {
        return under(classes, ".class").stream()
                .map(file -> classes.relativize(file)
                        .toString()
                        .replaceFirst("\\.class$", "")
                        .replace('/', '.'))
                .toList();
    }

    static String textUnder(Path folder, String suffix) throws IOException {
        var text = new StringBuilder();
        for (Path file : under(folder, suffix)) {
            text.append(Files.readString(file));
        }
        return text.toString();
    }
}
