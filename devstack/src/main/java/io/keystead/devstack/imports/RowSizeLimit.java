package io.keystead.devstack.imports;

import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.io.Reader;

/** Stops at a row that never ends, which would otherwise be read into memory with all the rest of the file. */
final class RowSizeLimit extends Reader {

    private static final int MAX_ROW = 64 * 1024;

    /** What the buffers above this reader may have read beyond the row. */
    private static final int READ_AHEAD = 24 * 1024;

    private final Reader source;
    private long line;
    private long count;

    RowSizeLimit(Reader source) {
        this.source = source;
    }

    void startRow(long atLine) {
        line = atLine;
        count = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (count > MAX_ROW + READ_AHEAD) {
            throw new StackException("line " + line + ": the row is longer than " + MAX_ROW
                    + " characters, or has a quote that is never closed. The rest of the file was not read.");
        }
        int read = source.read(buffer, offset, length);
        count += Math.max(0, read);
        return read;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
