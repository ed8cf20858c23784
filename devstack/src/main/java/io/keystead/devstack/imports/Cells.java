package io.keystead.devstack.imports;

import io.keystead.evm.Text;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The text of one row, whichever format it came in. A blank cell is one that is absent. */
final class Cells {

    /** As a spreadsheet writes a number that it has rounded, in any locale. */
    private static final Pattern ROUNDED = Pattern.compile("-?\\d+([.,]\\d+)?[eE][+-]\\d+");

    /** The two ways to make a spreadsheet keep a cell as text. */
    private static final Pattern TEXT_GUARD = Pattern.compile("^=\"(.*)\"$|^'(.*)$");

    private final Map<Column, String> values = new EnumMap<>(Column.class);
    private final Map<String, String> metadata = new LinkedHashMap<>();

    void put(Column column, String text) {
        if (!Text.trim(text).isEmpty() && values.put(column, decoded(column.label(), text)) != null) {
            throw column.refusal("is given twice");
        }
    }

    void putMetadata(String name, String text) {
        if (!Text.trim(text).isEmpty()) {
            metadata.put(decoded("metadata", name), decoded("metadata", Text.trim(text)));
        }
    }

    Map<String, String> metadata() {
        return metadata;
    }

    boolean has(Column column) {
        return values.containsKey(column);
    }

    /** With its spaces, which count in a password. */
    Optional<String> exact(Column column) {
        return Optional.ofNullable(values.get(column));
    }

    Optional<String> text(Column column) {
        return exact(column).map(Text::trim);
    }

    /** For a column that a spreadsheet may take for a number. */
    Optional<String> digits(Column column) {
        Optional<String> text =
                text(column).map(cell -> TEXT_GUARD.matcher(cell).replaceFirst("$1$2"));
        if (text.filter(cell -> ROUNDED.matcher(cell).matches()).isPresent()) {
            throw column.refusal("was rounded to a number by a spreadsheet, and its digits are lost."
                    + " Export it again from its source, with the column formatted as text");
        }
        return text;
    }

    private static String decoded(String label, String text) {
        if (text.indexOf('\uFFFD') >= 0) {
            throw new BadRowException(label + " is not UTF-8 text. Save the file as CSV UTF-8");
        }
        return text;
    }
}
