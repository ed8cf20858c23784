package io.keystead.devstack.imports;

import io.keystead.devstack.errors.StackException;
import io.keystead.evm.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Rows under a header, which also shows which separator the file uses. */
final class CsvRows implements Rows {

    private static final List<CSVFormat> FORMATS = List.of(format(','), format(';'), format('\t'), format('|'));

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final RowSizeLimit limit;
    private final long headerLine;

    /** What is done with each cell of a row, by its position. */
    private final List<BiConsumer<Cells, String>> columns;

    private CsvRows(CSVParser parser, RowSizeLimit limit, long headerLine, List<BiConsumer<Cells, String>> columns) {
        this.parser = parser;
        this.records = parser.iterator();
        this.limit = limit;
        this.headerLine = headerLine;
        this.columns = columns;
    }

    /** A line is the header if it names a column for the user and one for the key. */
    static Optional<CsvRows> ifHeader(String text, Reader rest, RowSizeLimit limit, long line, boolean ignoreUnknown)
            throws IOException {
        for (CSVFormat format : FORMATS) {
            List<String> names = split(text, format);
            List<Column> known =
                    names.stream().flatMap(name -> Column.named(name).stream()).toList();
            if (known.stream().anyMatch(Column.KEYS::contains)
                    && (known.contains(Column.EMAIL) || known.contains(Column.ID))) {
                return Optional.of(new CsvRows(format.parse(rest), limit, line, columns(names, line, ignoreUnknown)));
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Row> next() {
        while (true) {
            long line = headerLine + parser.getCurrentLineNumber() + 1;
            limit.startRow(line);
            try {
                if (!records.hasNext()) {
                    return Optional.empty();
                }
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw new StackException("line " + line + ": a quote is never closed, or is followed by more text."
                            + " The rest of the file was not read.");
                }
                throw e;
            }
            List<String> values = records.next().toList();
            if (!values.stream().allMatch(value -> Text.trim(value).isEmpty())) {
                return Optional.of(new Row(line, () -> cells(values)));
            }
        }
    }

    private Cells cells(List<String> values) {
        var cells = new Cells();
        for (int i = 0; i < values.size(); i++) {
            (i < columns.size() ? columns.get(i) : unnamed(i)).accept(cells, values.get(i));
        }
        return cells;
    }

    private static List<BiConsumer<Cells, String>> columns(List<String> names, long line, boolean ignoreUnknown) {
        List<BiConsumer<Cells, String>> columns = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (String name : names) {
            String which = "line " + line + ": column " + (columns.size() + 1);
            Optional<String> entry = Column.metadataEntry(name);
            Optional<Column> column = Column.named(name);
            if (entry.isPresent() ? !seen.add(entry.get()) : column.isPresent() && !seen.add(column.get())) {
                throw new StackException(which + " means the same as an earlier one.");
            }
            if (entry.isPresent()) {
                columns.add((cells, text) -> cells.putMetadata(entry.get(), text));
            } else if (column.isPresent()) {
                columns.add((cells, text) -> cells.put(column.get(), text));
            } else if (ignoreUnknown) {
                columns.add((cells, text) -> {});
            } else if (name.isEmpty()) {
                columns.add(unnamed(columns.size()));
            } else {
                throw new StackException(Column.unknown(which, name) + ".");
            }
        }
        return columns;
    }

    private static BiConsumer<Cells, String> unnamed(int position) {
        return (cells, text) -> {
            if (!Text.trim(text).isEmpty()) {
                throw new BadRowException("cell " + (position + 1)
                        + " is under no name in the header. Put quotes around any cell that holds the separator");
            }
        };
    }

    private static List<String> split(String line, CSVFormat format) throws IOException {
        try (CSVParser header = CSVParser.parse(line, format)) {
            return header.stream().flatMap(CSVRecord::stream).map(Text::trim).toList();
        } catch (UncheckedIOException quotedForAnotherSeparator) {
            return List.of();
        }
    }

    /** Blank lines are kept, so that the parser's count says where each row begins. */
    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
    }
}
