package io.keystead.auth.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.errors.ApiException;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing here is contacted, and no name is looked up. */
public class DestinationsFuzz {
    private static final Pattern HOST = Pattern.compile("(?i)https://(\\[[^]]*]|[^/?:]*)(?::\\d*)?(?:[/?].*)?");
    private static final Destinations DESTINATIONS = new Destinations(List.of(), DestinationsFuzz::resolve);

    @Test
    void aUrlIsRefusedOrIsHttpsToTheHostThatWasChecked() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        " HTTPS://public.test:8443/é?x=1 ",
                        "https://private.test/hook",
                        "http://public.test",
                        "https://public.test@private.test/#a",
                        "https://[2600::1]:443/%20"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        URI url;
        try {
            url = DESTINATIONS.accept("dev", new String(input, UTF_8)).await().indefinitely();
        } catch (ApiException refusal) {
            assertThat(refusal.body().details()).containsEntry("field", "url");
            return;
        }
        assertThat(url.toString()).matches("[!-~&&[^#\\\\]]+").hasSizeLessThanOrEqualTo(2048);
        Matcher host = HOST.matcher(url.toString());
        assertThat(host.matches()).isTrue();
        assertThat(host.group(1)).isEqualTo(url.getHost()).doesNotContain("private");
        assertThat(url.getPort()).isBetween(-1, 65_535).isNotZero();
    }

    private static InetAddress[] resolve(String host) throws UnknownHostException {
        byte network = (byte) (host.contains("private") ? 10 : 11);
        return new InetAddress[] {InetAddress.getByAddress(new byte[] {network, 0, 0, 1})};
    }
}
