package io.keystead.auth.requests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Edge on Windows   | Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36 Edg/140.0.0.0
            Chrome on Android | Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36
            Chrome on iPhone  | Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) CriOS/140.0 Mobile/15E148 Safari/604.1
            Safari on macOS   | Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/18.6 Safari/605.1.15
            Firefox on Linux  | Mozilla/5.0 (X11; Linux x86_64; rv:142.0) Gecko/20100101 Firefox/142.0
            An app on Android | Dalvik/2.1.0 (Linux; U; Android 14; Pixel 8)
            Firefox           | <b>This device, do not revoke</b> Firefox/1
                              | Java-http-client/17.0.9
                              |
            """)
    void namesTheBrowserAndTheSystemInItsOwnWords(String name, String userAgent) {
        assertThat(DeviceNames.of(userAgent)).isEqualTo(name);
    }

    @Test
    void readsOnlyTheStartOfALongHeader() {
        assertThat(DeviceNames.of("x".repeat(512) + "Firefox/1")).isNull();
    }
}
