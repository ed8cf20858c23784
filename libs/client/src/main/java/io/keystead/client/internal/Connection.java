package io.keystead.client.internal;

import io.keystead.client.errors.OmsValidationException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;

/** What the builders of both clients share. */
public final class Connection {
    /** Shared, so that a client per user costs no threads or connections of its own. */
    public static final HttpClient SHARED_HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Connection() {}

    public static String baseUrl(String url) {
        String base = require("url", url, "(?i)https?://[^\\s/?#]+[^\\s?#]*", "an http or https URL")
                .replaceFirst("/+$", "");
        try {
            return new URI(base).parseServerAuthority().toString();
        } catch (URISyntaxException e) {
            throw new OmsValidationException("url is malformed: " + e.getReason());
        }
    }

    public static String require(String name, String value, String pattern, String expected) {
        if (!value.strip().matches(pattern)) {
            throw new OmsValidationException(name + " must be " + expected);
        }
        return value.strip();
    }
}
