package io.keystead.auth.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class CursorFuzz {
    private static final String FEED = "wallet local";

    @Test
    void aCursorIsRefusedOrIsWrittenBackTheSameForItsOwnFeedAlone() throws IOException {
        Jazzer.fuzz(getClass(), Stream.of("1", "0\nsent 31337\t1700000000_5\nindex 31337\t12:3"));
    }

    /** The checksum is no secret, so the input is what a caller might put behind a right one. */
    public static void fuzzerTestOneInput(byte[] input) {
        String encoded = Base64.getUrlEncoder().withoutPadding().encodeToString(input);
        String written = Sha256.base64Url(FEED + " " + encoded).substring(0, 8) + encoded;
        Cursor cursor;
        try {
            cursor = Cursor.read(FEED, written);
        } catch (ApiException refusal) {
            assertThat(refusal.body().details()).containsEntry("field", "cursor");
            return;
        }
        assertThat(cursor.positions().values()).noneMatch(String::isEmpty);
        assertThatThrownBy(() -> Cursor.read("another feed", written)).isInstanceOf(ApiException.class);
        String again = cursor.write(FEED);
        // Bytes that are not UTF-8 grow when they are replaced.
        if (again.length() <= written.length()) {
            assertThat(Cursor.read(FEED, again)).isEqualTo(cursor);
        }
    }
}
