package io.keystead.release.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive that this build made, unpacked by tar outside the checkout, under a name with a space. */
public record UnpackedRelease(Path root) {
    public static UnpackedRelease in(Path scratch) throws IOException {
        Path archive = Path.of(System.getProperty("keystead.archive"));
        Path folder = Files.createDirectory(scratch.toRealPath().resolve("my downloads"));
        Tools.run("tar", "-xzf", archive, "-C", folder).succeeded();
        return new UnpackedRelease(
                folder.resolve(archive.getFileName().toString().replace(".tar.gz", "")));
    }

    public Path script() {
        return root.resolve("keystead");
    }
}
