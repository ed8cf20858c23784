package io.keystead.devstack.doctor;

import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines of {@code NAME=VALUE}. A value is taken as it is written, quotes included, as Kustomize and Docker take it. */
final class EnvFile {
    private static final Pattern VARIABLE = Pattern.compile("([A-Za-z_][\\w.]*)=([^\\x00]*)");
    private static final int MAX_BYTES = 1 << 20;

    private EnvFile() {}

    static Map<String, String> read(Path file) {
        List<String> lines;
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new StackException(file + " is over 1 MiB.");
            }
            lines = Files.readString(file).replaceFirst("^\uFEFF", "").lines().toList();
        } catch (IOException e) {
            throw new StackException(file + " cannot be read (" + e.getClass().getSimpleName() + ").", e);
        }
        Map<String, String> variables = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).stripLeading();
            Matcher variable = VARIABLE.matcher(line);
            if (variable.matches()) {
                variables.put(variable.group(1), variable.group(2));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                // The line is not quoted, since it may hold a secret.
                throw new StackException("%s, line %d, is not NAME=VALUE.".formatted(file, i + 1));
            }
        }
        return variables;
    }
}
