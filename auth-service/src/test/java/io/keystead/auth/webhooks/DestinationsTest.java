package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.WebhookSettings;
import io.keystead.platform.errors.ApiException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here is contacted, and no name is looked up: the resolver is a table of literal addresses. */
class DestinationsTest {
    private static final Map<String, List<String>> NAMES = Map.of(
            "public.test", List.of("11.0.0.1", "2600::1"),
            "mixed.test", List.of("11.0.0.1", "10.0.0.1"),
            "allowed.test", List.of("10.1.2.3"),
            "beside.test", List.of("10.2.0.0"),
            "same-bits.test", List.of("::10.1.2.3"),
            "mapped.test", List.of("::ffff:127.0.0.1"),
            "link-local.test", List.of("169.254.0.1"));

    private final Destinations destinations = new Destinations(List.of("10.1.0.0/16"), DestinationsTest::resolve);

    @ParameterizedTest
    @ValueSource(
            strings = {
                " HTTPS://public.test:8443/é?x=1 ",
                "https://allowed.test",
                "http://allowed.test",
                "https://unknown.test"
            })
    void theseAreTaken(String url) {
        assertThat(accept(url).getHost()).endsWith(".test");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://mixed.test",
                "https://beside.test",
                "https://same-bits.test",
                "https://mapped.test",
                "https://link-local.test"
            })
    void oneAddressThatIsPrivateAndNotAllowedRefusesAHost(String url) {
        assertThatThrownBy(() -> accept(url)).hasMessageStartingWith("url is at a private address");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "public.test",
                "http://public.test",
                "http://unknown.test",
                "ftp://allowed.test",
                "https:///x",
                "https://a:b@public.test",
                "https://public.test/#x",
                "https://public.test:0",
                "https://public.test:65536",
                "https://public.test/a b",
                "https://public.test/\r\nHost: x"
            })
    void theseAreNotUrlsForAWebhook(String url) {
        assertThatThrownBy(() -> accept(url)).isInstanceOf(ApiException.class).hasMessageStartingWith("url ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "10.0.0.0/33", "10.0.0.0/", "10.0.0.0/-1", "::/129"})
    void theOperatorIsToldOfABadBlock(String block) {
        assertThatThrownBy(() -> new WebhookSettings(List.of(block), Duration.ofSeconds(15), Duration.ofDays(30)))
                .isInstanceOf(InvalidConfigException.class)
                .hasMessageContaining(block);
    }

    @Test
    void lookupsThatNeverEndUseUpOnlyTheirOwnProjectsShare() {
        var never = new Semaphore(0);
        var stuck = new Destinations(List.of(), host -> {
            if (host.equals("silent.test")) {
                never.acquireUninterruptibly();
            }
            return resolve(host);
        });
        URI known = URI.create("https://public.test");
        for (int i = 0; i < 100; i++) {
            stuck.lookUp("noisy", URI.create("https://silent.test")).subscribe().with(addresses -> {});
        }

        assertThat(stuck.lookUp("noisy", known).await().indefinitely()).isEmpty();
        assertThat(stuck.lookUp("quiet", known).await().indefinitely()).hasSize(2);
        never.release(100);
    }

    @Test
    void theLimitOfLengthCountsTheEscapes() {
        assertThatThrownBy(() -> accept("https://public.test/" + "é".repeat(400)))
                .hasMessageStartingWith("url is longer than 2048");
    }

    private URI accept(String url) {
        return destinations.accept("dev", url).await().indefinitely();
    }

    private static InetAddress[] resolve(String host) throws UnknownHostException {
        if (!NAMES.containsKey(host)) {
            throw new UnknownHostException(host);
        }
        List<InetAddress> addresses = new ArrayList<>();
        for (String literal : NAMES.get(host)) {
            addresses.addAll(List.of(InetAddress.getAllByName(literal)));
        }
        return addresses.toArray(InetAddress[]::new);
    }
}
