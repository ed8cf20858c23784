package io.keystead.devstack.imports;

import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Imports a file in batches. It keeps no state of its own: the server says which rows it already has, so running it again
 * resumes it, and nothing is written to disk.
 */
public final class Importer {

    /** Bounds the memory of {@link EarlierRows}. */
    private static final int MAX_LINES = 1_000_000;

    private final ImportApi api;
    private final Report report;
    private final RowKey.Keystores keystores;
    private final BooleanSupplier stopRequested;
    private final EarlierRows earlier = new EarlierRows();

    /**
     * Prepares one run.
     *
     * @param folder what the names of keystore files are relative to
     * @param keystorePassword for rows that have none
     */
    public Importer(
            ImportApi api,
            Report report,
            Path folder,
            Optional<String> keystorePassword,
            BooleanSupplier stopRequested) {
        this.api = api;
        this.report = report;
        this.keystores = new RowKey.Keystores(folder, () -> keystorePassword);
        this.stopRequested = stopRequested;
    }

    public void run(InputStream file, boolean ignoreUnknown) throws IOException {
        Rows rows = Rows.of(file, ignoreUnknown);
        try {
            boolean more = true;
            while (more && !stopRequested.getAsBoolean()) {
                List<UserRow> batch = new ArrayList<>();
                try {
                    more = fill(batch, rows);
                } finally {
                    // The rows before a fault that ends the reading are good.
                    send(batch);
                }
                report.printRefusals();
            }
        } finally {
            report.finish();
        }
    }

    /** Answers whether the file may have more. */
    private boolean fill(List<UserRow> batch, Rows rows) {
        for (int read = 0; read < ImportApi.MAX_ROWS; read++) {
            Rows.Row row = rows.next().orElse(null);
            if (row == null) {
                return false;
            }
            if (row.line() > MAX_LINES) {
                throw new StackException(
                        "line " + row.line() + ": a file may have " + MAX_LINES + " lines. Put the rest in another.");
            }
            try {
                UserRow user = UserRow.of(row.line(), row.cells().get(), keystores);
                earlier.add(user);
                batch.add(user);
            } catch (BadRowException bad) {
                refuse(row.line(), bad);
            }
        }
        return true;
    }

    private void send(List<UserRow> batch) {
        List<ImportApi.Result> checked = api.check(batch);
        boolean sendsKeys = !report.isDryRun() && checked.stream().anyMatch(Importer::isReady);
        Optional<Recipient> recipient = sendsKeys ? Optional.of(api.recipient()) : Optional.empty();
        List<ImportApi.Sealed> sealed = new ArrayList<>();
        for (int i = 0; i < batch.size() && !stopRequested.getAsBoolean(); i++) {
            UserRow row = batch.get(i);
            try {
                Optional<ImportApi.Sealed> toSend = isReady(checked.get(i)) ? seal(row, recipient) : Optional.empty();
                if (toSend.isPresent()) {
                    sealed.add(toSend.get());
                } else {
                    report.add(row.line(), checked.get(i));
                }
            } catch (BadRowException bad) {
                refuse(row.line(), bad);
            }
            report.showProgress(row.line());
        }
        List<ImportApi.Result> results = api.submit(sealed);
        for (int i = 0; i < sealed.size(); i++) {
            report.add(sealed.get(i).row().line(), results.get(i));
        }
    }

    /** With no recipient, as in a dry run, it only checks the key. */
    private static Optional<ImportApi.Sealed> seal(UserRow row, Optional<Recipient> recipient) {
        byte[] key = row.key().open();
        try {
            return recipient.map(to -> new ImportApi.Sealed(row, to.seal(key)));
        } finally {
            Arrays.fill(key, (byte) 0);
        }
    }

    private static boolean isReady(ImportApi.Result result) {
        return result.status().equals("ready");
    }

    private void refuse(long line, BadRowException bad) {
        report.refuse(line, String.valueOf(bad.getMessage()));
    }
}
