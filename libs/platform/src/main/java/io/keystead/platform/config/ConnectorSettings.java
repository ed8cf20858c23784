package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import java.util.List;
import java.util.Locale;

/**
 * Whether MCP clients may ask a project's users for an agent by OAuth.
 *
 * @param redirectHosts the only receivers of such access: hosts, {@code localhost} for every loopback address, and URI
 *     schemes with their colon. If it is empty, the user alone judges the receiver
 */
public record ConnectorSettings(
        @Default("false") boolean enabled, @Default("[]") List<String> redirectHosts) {
    private static final int MAX_HOSTS = 100;

    public ConnectorSettings {
        require(redirectHosts.size() <= MAX_HOSTS, "redirectHosts lists more than " + MAX_HOSTS);
        redirectHosts = redirectHosts.stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .map(host -> host.equals("127.0.0.1") || host.equals("[::1]") ? "localhost" : host)
                .toList();
        require(
                redirectHosts.stream()
                        .allMatch(host -> host.matches("[a-z0-9][a-z0-9.-]*|(?!https?:)[a-z][a-z0-9+.-]*:")),
                "redirectHosts takes hosts such as app.example.com and schemes such as \"myapp:\", with no port, path or wildcard");
    }

    public boolean allows(String receiver) {
        return redirectHosts.isEmpty() || redirectHosts.contains(receiver);
    }
}
