package io.keystead.devstack.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.devstack.errors.StackException;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.testbed.Jazzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

public class RowsFuzz {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void aRowReadsTheSameAsJsonAndNoRefusalShowsAKey() throws IOException {
        Jazzer.fuzzBytes(getClass(), RowsTest.savedInOtherWays());
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            Rows rows = Rows.of(new ByteArrayInputStream(input), false);
            long line = 0;
            for (Optional<Rows.Row> row = rows.next(); row.isPresent(); row = rows.next()) {
                assertThat(row.get().line()).isGreaterThan(line);
                line = row.get().line();
                check(row.get());
            }
        } catch (StackException refusal) {
            assertShowsNoKey(refusal);
        }
    }

    private static void check(Rows.Row row) throws IOException {
        Cells cells;
        try {
            cells = row.cells().get();
            // A keystore's cell may name any file, and KeystoreFuzz has the rest.
            if (!cells.has(Column.KEYSTORE)) {
                UserRow user = UserRow.of(row.line(), cells, new RowKey.Keystores(Path.of("none"), Optional::empty));
                assertThat(user.email().or(user::id)).isPresent();
                if (cells.has(Column.PRIVATE_KEY)) {
                    assertThat(Secp256k1.address(user.key().open()))
                            .isEqualTo(user.key().address());
                }
            }
        } catch (BadRowException refusal) {
            assertShowsNoKey(refusal);
            return;
        }
        Cells again = asJsonLine(cells);
        for (Column column : Column.values()) {
            assertThat(again.exact(column)).isEqualTo(cells.exact(column));
        }
    }

    private static Cells asJsonLine(Cells cells) throws IOException {
        ObjectNode line = JSON.createObjectNode();
        for (Column column : Column.values()) {
            cells.exact(column).ifPresent(text -> line.put(column.label(), text));
        }
        return Rows.of(new ByteArrayInputStream(JSON.writeValueAsBytes(line)), false)
                .next()
                .orElseThrow()
                .cells()
                .get();
    }

    private static void assertShowsNoKey(RuntimeException refusal) {
        assertThat(refusal.getMessage()).doesNotContainPattern("\\p{XDigit}{32}|(test ){7}");
    }
}
