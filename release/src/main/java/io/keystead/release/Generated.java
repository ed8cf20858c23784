package io.keystead.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A folder in {@code release/target} that slow tools fill. It is made again only when their inputs have changed. */
record Generated(Path folder) {
    interface Recipe {
        void make(Generated output) throws IOException;
    }

    static Path from(List<Path> inputs, String name, Recipe recipe) throws IOException {
        Path folder = Folders.repositoryRoot().resolve("release/target").resolve(name);
        Path stamp = folder.resolveSibling(name + ".inputs");
        var listing = new StringBuilder(Runtime.version().toString());
        for (Path input : inputs) {
            for (Path file : filesIn(input)) {
                listing.append(file).append(Digests.sha256(file));
            }
        }
        String digest = Digests.sha256(listing.toString().getBytes(UTF_8));
        if (!Files.isDirectory(folder)
                || !Files.exists(stamp)
                || !Files.readString(stamp).equals(digest)) {
            Files.deleteIfExists(stamp);
            Folders.delete(folder);
            recipe.make(new Generated(Files.createDirectories(folder)));
            Files.writeString(stamp, digest);
        }
        return folder;
    }

    /** In a fixed order, and at any depth. */
    static List<Path> filesIn(Path fileOrFolder) throws IOException {
        try (Stream<Path> paths = Files.walk(fileOrFolder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Runs a program in the folder, and fails with its output if it does. */
    void run(Object... words) {
        List<String> command = Stream.of(words).map(Object::toString).toList();
        Path log = folder.resolveSibling("logs").resolve(folder.getFileName() + ".log");
        try (var process =
                new ChildProcess(command.get(0), new ProcessBuilder(command).directory(folder.toFile()), log)) {
            if (process.awaitExit(Duration.ofMinutes(10)) != 0) {
                throw new IllegalStateException(command.get(0) + " failed:\n" + process.output());
            }
        }
    }
}
