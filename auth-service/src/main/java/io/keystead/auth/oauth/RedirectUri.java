package io.keystead.auth.oauth;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Where a client takes its code, which decides who gets the access.
 *
 * @param receiver a website's host, {@code localhost} for any loopback address, or an app's scheme with its colon
 */
record RedirectUri(String text, Kind kind, String receiver) {
    private static final int MAX_LENGTH = 512;
    private static final int MAX_PORT = 65_535;
    private static final int MAX_SCHEME_LENGTH = 100;
    private static final Set<String> LOOPBACK_HOSTS = Set.of("localhost", "127.0.0.1", "[::1]");

    /** Schemes that run code, belong to the browser or the system, or would carry the code on to a host that the user was not shown. */
    private static final Pattern FORBIDDEN_SCHEMES = Pattern.compile(
            ".*(script|http).*|data|blob|file|filesystem|about|view-source|jar|wss?|s?ftps?|smb|ssh|telnet|mailto|sms|tel"
                    + "|webcal|feed|content|resource|intent|android-app|search-ms|(web|ext)\\+.*|.*-extension"
                    + "|(ms-|microsoft-edge|chrome|googlechrome|firefox|opera|brave|x-safari).*");

    enum Kind {
        WEBSITE,
        LOOPBACK,
        APP
    }

    /** Takes HTTPS, and the loopback and private-use URIs of RFC 8252. */
    static RedirectUri parse(String text) {
        if (text.length() > MAX_LENGTH || !text.matches("\\p{Graph}+")) {
            throw invalid("must be up to " + MAX_LENGTH + " ASCII characters, with no spaces");
        }
        URI uri;
        try {
            uri = new URI(text);
        } catch (URISyntaxException malformed) {
            throw invalid("is not a URI");
        }
        if (uri.getScheme() == null || uri.isOpaque() || uri.getRawFragment() != null) {
            throw invalid("must be an absolute URI with a slash after its scheme, and no fragment");
        }
        String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
        if (scheme.equals("https") || scheme.equals("http")) {
            return onHost(text, uri, scheme);
        }
        // A single letter is a drive on Windows.
        if (scheme.length() == 1
                || scheme.length() > MAX_SCHEME_LENGTH
                || FORBIDDEN_SCHEMES.matcher(scheme).matches()) {
            throw invalid("has a scheme that is not an app's own");
        }
        return new RedirectUri(text, Kind.APP, scheme + ":");
    }

    /** Whether a request may name {@code asked}: the same text, except for the port of a loopback URI (RFC 8252 section 7.3). */
    boolean matches(RedirectUri asked) {
        return text.equals(asked.text)
                || (kind == Kind.LOOPBACK
                        && asked.kind == Kind.LOOPBACK
                        && withoutPort().equals(asked.withoutPort()));
    }

    /** As the app's origin in the agent's session, and in what guardians are told. */
    String origin() {
        return switch (kind) {
            case WEBSITE -> "https://" + receiver;
            case LOOPBACK -> "http://" + receiver;
            case APP -> receiver;
        };
    }

    String with(List<Map.Entry<String, String>> parameters) {
        return text + (text.contains("?") ? "&" : "?") + Parameters.encode(parameters);
    }

    private String withoutPort() {
        return text.replaceFirst("^(\\w+://(?:\\[::1]|[^:/?]+)):\\d*", "$1");
    }

    private static RedirectUri onHost(String text, URI uri, String scheme) {
        if (uri.getHost() == null || uri.getRawUserInfo() != null || uri.getPort() > MAX_PORT) {
            throw invalid("must have a host, a valid port and no login");
        }
        String host = uri.getHost().toLowerCase(Locale.ROOT);
        if (LOOPBACK_HOSTS.contains(host)) {
            return new RedirectUri(text, Kind.LOOPBACK, "localhost");
        }
        if (scheme.equals("http")) {
            throw invalid("must be https, unless its host is localhost, 127.0.0.1 or [::1]");
        }
        return new RedirectUri(text, Kind.WEBSITE, host);
    }

    private static OAuthException invalid(String problem) {
        return new OAuthException("invalid_redirect_uri", "A redirect URI " + problem);
    }
}
