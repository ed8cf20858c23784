package io.keystead.auth.serverusers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserCursorTest {
    @ParameterizedTest
    @ValueSource(strings = {"0", "1798761600123456", "99999999999999999"})
    void aCursorIsWrittenAsItWasRead(String microseconds) {
        String text = microseconds + "_3f2504e0-4f89-11d3-9a0c-0305e82c3301";

        assertThat(UserCursor.parse(text).text()).isEqualTo(text);
    }
}
