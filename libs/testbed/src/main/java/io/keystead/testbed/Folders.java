package io.keystead.testbed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The root of the checkout or unpacked release, and scratch folders. */
public final class Folders {
    private Folders() {}

    /** The system property {@code keystead.root}, or else the nearest folder upwards that holds {@code mvnw}. */
    public static Path repositoryRoot() {
        String configured = System.getProperty("keystead.root");
        if (configured != null && !configured.isBlank()) {
            return Path.of(configured).toAbsolutePath();
        }
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve("mvnw"))) {
                return folder;
            }
        }
        throw new IllegalStateException("Set the system property keystead.root to the repository's root");
    }

    /** Where a service's {@code quarkus-run.jar} is, in an unpacked release or in a checkout. */
    public static Path packaged(String module) {
        Path released = repositoryRoot().resolve("services").resolve(module);
        return Files.isDirectory(released) ? released : repositoryRoot().resolve(module + "/target/quarkus-app");
    }

    public static Path temporary(String purpose) {
        try {
            return Files.createTempDirectory("keystead-" + purpose + "-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void delete(Path folder) {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
