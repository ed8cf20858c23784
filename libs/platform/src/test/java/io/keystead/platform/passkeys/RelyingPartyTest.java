package io.keystead.platform.passkeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelyingPartyTest {
    @ParameterizedTest
    @CsvSource({
        "https://wallet.example.com, wallet.example.com, https://wallet.example.com",
        "https://Wallet.Example.com:443/keystead/, wallet.example.com, https://wallet.example.com",
        "https://wallet.example.com:8443, wallet.example.com, https://wallet.example.com:8443",
        "http://127.0.0.1:8080, localhost, http://localhost:8080",
        "http://127.0.0.1, localhost, http://localhost",
        "https://127.0.0.1.example.com, 127.0.0.1.example.com, https://127.0.0.1.example.com"
    })
    void itIsThePublicUrlsHostAsABrowserWritesIt(URI publicUrl, String id, String origin) {
        assertThat(RelyingParty.at(publicUrl)).isEqualTo(new RelyingParty(id, origin));
    }
}
