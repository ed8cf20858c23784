package io.keystead.release.production;

import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a test can have of {@code deploy/Dockerfile} with no container engine: its command, its version of Java if that
 * is installed, and with bubblewrap its user and a read-only file system.
 */
record Image(List<String> command, boolean hasItsJava, Optional<Path> bubblewrap) {
    private static final Path INSTALLED_JVMS = Path.of("/usr/lib/jvm");

    static Image of(Path dockerfile) throws IOException {
        String text = Files.readString(dockerfile);
        var command = new ArrayList<>(List.of(Manifests.YAML.readValue(find(text, "ENTRYPOINT (.*)"), String[].class)));
        Optional<Path> home = javaHome(find(text, "ARG BASE=\\S+:(\\d+)-jre"));
        command.set(0, home.orElse(Path.of(System.getProperty("java.home"))) + "/bin/" + command.get(0));
        // A system may have bubblewrap and forbid the namespaces that it needs.
        Optional<Path> bubblewrap = Programs.tool("bwrap")
                .filter(program -> Tools.run(program, "--unshare-user", "--ro-bind", "/", "/", "true")
                                .status()
                        == 0);
        return new Image(command, home.isPresent(), bubblewrap);
    }

    private static Optional<Path> javaHome(String version) throws IOException {
        if (!Files.isDirectory(INSTALLED_JVMS)) {
            return Optional.empty();
        }
        try (Stream<Path> homes = Files.list(INSTALLED_JVMS)) {
            return homes.filter(home -> home.getFileName().toString().matches(".*-" + version + "\\b.*"))
                    .filter(home -> Files.isExecutable(home.resolve("bin/java")))
                    .findFirst();
        }
    }

    private static String find(String text, String line) {
        return Pattern.compile("(?m)^" + line)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
