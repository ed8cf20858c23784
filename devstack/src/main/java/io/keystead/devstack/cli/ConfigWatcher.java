package io.keystead.devstack.cli;

import io.keystead.devstack.LocalStack;
import io.keystead.devstack.errors.StackException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Passes each change of the {@code --config} files on to a running stack, and says what came of it. */
final class ConfigWatcher {
    private final Arguments arguments;
    private final Consumer<String> report;
    private List<Long> lastSeen;
    private List<Long> lastPassed;

    ConfigWatcher(Arguments arguments, Consumer<String> report) {
        this.arguments = arguments;
        this.report = report;
        lastSeen = modified();
        lastPassed = lastSeen;
    }

    /** As in the services, a file must have rested for one poll. */
    void poll(LocalStack stack) {
        List<Long> now = modified();
        boolean settled = now.equals(lastSeen);
        lastSeen = now;
        if (settled && !now.equals(lastPassed)) {
            lastPassed = now;
            try {
                report.accept(stack.reconfigure(arguments.options()));
            } catch (StackException e) {
                report.accept(String.valueOf(e.getMessage()));
            }
        }
    }

    private List<Long> modified() {
        return arguments.configs().stream()
                .map(Path::toFile)
                .map(File::lastModified)
                .toList();
    }
}
