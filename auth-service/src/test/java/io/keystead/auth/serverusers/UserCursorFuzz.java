package io.keystead.auth.serverusers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.errors.ApiException;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class UserCursorFuzz {
    @Test
    void aCursorIsRefusedOrIsATimeThatPostgresTakesAndIsWrittenBackTheSame() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.of(UserCursor.START.text(), "1798761600123456_3f2504e0-4f89-11d3-9a0c-0305e82c3301"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        UserCursor cursor;
        try {
            cursor = UserCursor.parse(new String(input, UTF_8));
        } catch (ApiException refusal) {
            assertThat(refusal.body().details()).containsEntry("field", "cursor");
            return;
        }
        assertThat(cursor.createdAt()).isBetween(Instant.EPOCH, Instant.parse("9999-01-01T00:00:00Z"));
        assertThat(UserCursor.parse(cursor.text())).isEqualTo(cursor);
    }
}
