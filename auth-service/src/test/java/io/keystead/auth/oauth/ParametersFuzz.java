package io.keystead.auth.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.testbed.Jazzer;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class ParametersFuzz {
    @Test
    void parametersAreRefusedOrAreWrittenSafelyAndReadTheSameByNetty() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        "response_type=code&client_id=a&redirect_uri=https%3A%2F%2Fa.example%2Fcb&state=a+b%20%C3%A9&scope=",
                        "grant_type=refresh_token&refresh_token=x=y&state=1&state=2"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Parameters parameters;
        try {
            parameters = Parameters.parse(new String(input, UTF_8));
        } catch (OAuthException refusal) {
            assertThat(refusal.error()).isEqualTo("invalid_request");
            return;
        }
        String encoded = parameters.encoded();
        assertThat(encoded).matches("[\\w.*%&=-]*");
        // Netty reads a field that has no name in its own way.
        if (encoded.startsWith("=") || encoded.contains("&=")) {
            return;
        }
        new QueryStringDecoder(encoded, UTF_8, false, Parameters.MAX_LENGTH)
                .parameters()
                .forEach((name, values) -> {
                    if (values.size() == 1) {
                        assertThat(parameters.optional(name)).contains(values.get(0));
                    } else {
                        assertThatThrownBy(() -> parameters.optional(name)).isInstanceOf(OAuthException.class);
                    }
                });
    }
}
