package io.keystead.platform.addresses;

import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.net.URI;

/** Requests to an untrusted URL, which neither a second DNS answer nor a redirect can lead to an unchecked address. */
public final class PinnedRequests {
    private PinnedRequests() {}

    /** Connects to the address. The URL's host serves only for the Host header and for TLS. */
    public static RequestOptions to(URI url, InetAddress address) {
        boolean tls = "https".equalsIgnoreCase(url.getScheme());
        int defaultPort = tls ? 443 : 80;
        int port = url.getPort() < 0 ? defaultPort : url.getPort();
        return new RequestOptions()
                .setServer(SocketAddress.inetSocketAddress(port, address.getHostAddress()))
                .setHost(url.getHost())
                .setPort(port)
                .setSsl(tls)
                .setURI((url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                        + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()))
                .setFollowRedirects(false)
                .putHeader("User-Agent", "Keystead");
    }
}
