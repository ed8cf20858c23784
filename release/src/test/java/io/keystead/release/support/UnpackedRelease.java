package io.keystead.release.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive that this build made, unpacked by tar outside the checkout, under a name with a space. */
public record UnpackedRelease(Path root) {
    public static Path archive() {
        return Path.of(System.getProperty("keystead.archive"));
    }

    public static UnpackedRelease in(Path scratch) throws IOException {
        Path archive = archive();
        Path folder = Files.createDirectory(scratch.toRealPath().resolve("my downloads"));
        Tools.run("tar", "-xzf", archive, "-C", folder).succeeded();
        return new UnpackedRelease(
                folder.resolve(archive.getFileName().toString().replace(".tar.gz", "")));
    }

    public Path script() {
        return root.resolve("keystead");
    }

    public String version() {
        return root.getFileName().toString().substring("keystead-".length());
    }

    public Path sdk() {
        return root.resolve("packages/npm/keystead-sdk-" + version() + ".tgz");
    }

    public Path mavenRepository() {
        return root.resolve("packages/maven");
    }

    /** The Java client's file whose name has this ending, such as {@code -sources.jar}. */
    public Path client(String ending) {
        return mavenRepository()
                .resolve("io/keystead/keystead-client/" + version() + "/keystead-client-" + version() + ending);
    }
}
