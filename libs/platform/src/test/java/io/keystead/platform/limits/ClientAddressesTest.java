package io.keystead.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.config.InvalidConfigException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientAddressesTest {
    private final ClientAddresses addresses = new ClientAddresses(List.of("10.0.0.0/8", " 127.0.0.1 ", "fd00::/8"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.1       | 198.51.100.1                        | 192.0.2.1
            127.0.0.2       | 198.51.100.1                        | 127.0.0.2
            127.0.0.1       | 198.51.100.1                        | 198.51.100.1
            10.1.1.1        | 203.0.113.9, 198.51.100.1, 10.2.2.2 | 198.51.100.1
            10.1.1.1        | 203.0.113.9;198.51.100.1            | 198.51.100.1
            10.1.1.1        | 198.51.100.1:4711                   | 198.51.100.1
            10.1.1.1        | 198.51.100.1, unknown               | 10.1.1.1
            10.1.1.1        | ''                                  | 10.1.1.1
            ::ffff:10.1.1.1 | ::ffff:198.51.100.1                 | 198.51.100.1
            fd12::1         | [2001:DB8:1:2:3:4:5:6]:443          | 2001:db8:1:2::/64
            2001:db8::7     | 198.51.100.1                        | 2001:db8::/64
            """)
    void theClientIsTheLastHopThatIsNotATrustedProxy(String peer, String headers, String client) {
        assertThat(addresses.of(peer, List.of(headers.split(";", -1)))).isEqualTo(client);
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.example.test", "10.0.0.0/33", "10.0.0.0/", ""})
    void aTrustedProxyMustBeAnAddressOrARange(String written) {
        assertThatThrownBy(() -> new ClientAddresses(List.of(written))).isInstanceOf(InvalidConfigException.class);
    }
}
