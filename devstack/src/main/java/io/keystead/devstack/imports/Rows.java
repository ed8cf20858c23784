package io.keystead.devstack.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.errors.StackException;
import io.keystead.evm.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** The rows of a file, read once and one at a time, so that the file may be large, or a pipe. */
interface Rows {

    int MAX_LINES_BEFORE_HEADER = 20;

    /**
     * One row that is not blank.
     *
     * @param line where it begins, from 1
     * @param cells throws {@link BadRowException} if the row is malformed
     */
    record Row(long line, Supplier<Cells> cells) {}

    /** Throws {@link StackException} if the rest of the file cannot be read. */
    Optional<Row> next();

    /** The content decides the format, and a byte order mark the encoding. */
    static Rows of(InputStream bytes, boolean ignoreUnknown) throws IOException {
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        var limited = new RowSizeLimit(
                new InputStreamReader(marked, Objects.requireNonNullElse(marked.getBOMCharsetName(), UTF_8.name())));
        var reader = new BufferedReader(limited);
        for (long line = 1; line <= MAX_LINES_BEFORE_HEADER; line++) {
            limited.startRow(line);
            String whole = Objects.requireNonNullElse(reader.readLine(), "");
            String text = Text.trim(whole);
            if (text.startsWith("{")) {
                return new JsonRows(reader, limited, line, text, ignoreUnknown);
            }
            if (text.matches("\\[\\s*(\\{.*)?")) {
                throw new StackException(
                        "The file is one JSON array. Write one object on each line, as jq -c '.[]' does.");
            }
            if (text.indexOf('\0') >= 0) {
                throw new StackException(
                        "The file is not UTF-8, nor UTF-16 with a byte order mark. Save it as CSV UTF-8.");
            }
            Optional<CsvRows> csv = CsvRows.ifHeader(whole, reader, limited, line, ignoreUnknown);
            if (csv.isPresent()) {
                return csv.get();
            }
        }
        throw new StackException("The file has no header in its first " + MAX_LINES_BEFORE_HEADER + " lines."
                + " One must name email or id, and private_key, seed_phrase or keystore.");
    }
}
