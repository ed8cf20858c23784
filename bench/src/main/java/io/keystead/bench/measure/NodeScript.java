package io.keystead.bench.measure;

import io.keystead.testbed.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Node programs under {@code bench/src/main/node}. */
public final class NodeScript {
    private NodeScript() {}

    public static ProcessBuilder command(String script, Object... arguments) {
        List<String> words = new ArrayList<>(List.of("node", "--import", "tsx", "bench/src/main/node/" + script));
        Stream.of(arguments).map(Object::toString).forEach(words::add);
        return new ProcessBuilder(words).directory(Folders.repositoryRoot().toFile());
    }

    /** The lines that it prints. It fails if the program does. */
    public static List<String> run(String script, Object... arguments) {
        try {
            Process process = command(script, arguments)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<String> lines = process.inputReader().lines().toList();
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(script + " failed");
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
