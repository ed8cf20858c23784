package io.keystead.devstack.cli;

import io.keystead.devstack.errors.StackException;
import io.keystead.devstack.imports.ImportApi;
import io.keystead.devstack.imports.Importer;
import io.keystead.devstack.imports.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** {@code ./keystead import}. Its secrets come from variables, since other users of a machine can read a command line. */
record ImportCommand(ImportArguments arguments, BooleanSupplier stopRequested) {

    private static final String SERVER_KEY = "KEYSTEAD_SERVER_KEY";
    private static final String KEYSTORE_PASSWORD = "KEYSTEAD_KEYSTORE_PASSWORD";

    void run() {
        boolean piped = arguments.file().equals("-");
        Path file = Arguments.path(arguments.file()).toAbsolutePath();
        var report = new Report(System.out, System.err, arguments.dryRun());
        var importer = new Importer(
                new ImportApi(arguments.url(), arguments.project(), serverKey()),
                report,
                Objects.requireNonNullElse(file.getParent(), file),
                variable(KEYSTORE_PASSWORD),
                stopRequested);
        try (InputStream bytes = piped ? System.in : Files.newInputStream(file)) {
            importer.run(bytes, arguments.ignoreUnknown());
        } catch (IOException e) {
            throw new StackException(file + " cannot be read (" + e.getClass().getSimpleName() + ").", e);
        } finally {
            if (stopRequested.getAsBoolean()) {
                System.err.println("Stopped. The same command goes on from here.");
            }
        }
        if (report.refused() > 0) {
            throw new StackException("Some rows were refused. Correct them, and run the same command again.");
        }
    }

    private String serverKey() {
        return variable(SERVER_KEY)
                .map(String::strip)
                .or(() -> arguments.isLocal() ? Optional.of(arguments.project() + "-server-key") : Optional.empty())
                .orElseThrow(() -> new StackException(
                        "Set " + SERVER_KEY + " to a server key with the scopes wallets:import and users:write."));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
