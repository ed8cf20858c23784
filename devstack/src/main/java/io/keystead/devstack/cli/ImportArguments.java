package io.keystead.devstack.cli;

import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Loopback;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The command line of {@code import}. {@code usage.txt} describes it. */
record ImportArguments(String file, Map<String, String> flags) {

    private static final List<String> SWITCHES = List.of("--dry-run", "--ignore-unknown");
    private static final List<String> FLAGS = List.of("--project", "--url", "--port", "--dry-run", "--ignore-unknown");

    /** Over plain HTTP, anyone on the way could hand out their own import key. */
    private static final String SAFE_URL =
            "(https://([\\w.-]+|\\[[\\p{XDigit}:]+])|http://(localhost|127(\\.\\d{1,3}){3}|\\[::1]))(:\\d{1,5})?(/[\\w./-]*)?";

    /** Reads the words after {@code import}. */
    static ImportArguments parse(List<String> words) {
        var rest = new ArrayDeque<>(words);
        var files = new ArrayList<String>();
        var flags = new HashMap<String, String>();
        while (!rest.isEmpty()) {
            String word = rest.pop();
            String[] flag = word.split("=", 2);
            if (!word.startsWith("--")) {
                files.add(word);
            } else if (SWITCHES.contains(flag[0]) && flag.length == 2) {
                throw new StackException(flag[0] + " takes no value.");
            } else if (flags.put(flag[0], SWITCHES.contains(word) ? "" : Arguments.value(flag, rest, FLAGS)) != null) {
                throw new StackException(flag[0] + " is given twice.");
            }
        }
        if (files.size() != 1 || files.get(0).isBlank()) {
            throw new StackException("import takes one file, or - for standard input.");
        }
        return new ImportArguments(files.get(0), flags).checked();
    }

    boolean isLocal() {
        return !flags.containsKey("--url");
    }

    boolean dryRun() {
        return flags.containsKey("--dry-run");
    }

    boolean ignoreUnknown() {
        return flags.containsKey("--ignore-unknown");
    }

    String project() {
        return flags.getOrDefault("--project", "dev");
    }

    String url() {
        return flags.getOrDefault("--url", Loopback.httpUrl(Arguments.port(flags.getOrDefault("--port", "8080"))));
    }

    private ImportArguments checked() {
        if (!isLocal() && (flags.containsKey("--port") || !flags.containsKey("--project"))) {
            throw new StackException("--url is for a deployment. It needs --project, and takes no --port.");
        }
        if (!url().matches(SAFE_URL)) {
            throw new StackException("--url must be Keystead's public URL, with https unless it is on this machine.");
        }
        return this;
    }
}
