package io.keystead.auth.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Text;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A query string or a form. As RFC 6749 section 3.1 says, an empty parameter is absent, and none may be given twice. */
final class Parameters {
    static final int MAX_LENGTH = 4096;

    private final List<Map.Entry<String, String>> fields;

    private Parameters(List<Map.Entry<String, String>> fields) {
        this.fields = fields;
    }

    static Parameters parse(String encoded) {
        if (encoded.length() > MAX_LENGTH) {
            throw OAuthException.invalidRequest("The parameters are longer than " + MAX_LENGTH + " characters");
        }
        String text = Text.trim(encoded);
        if (text.startsWith("{")) {
            throw OAuthException.invalidRequest("The parameters must be application/x-www-form-urlencoded, not JSON");
        }
        var fields = new ArrayList<Map.Entry<String, String>>();
        for (String field : text.split("&", -1)) {
            String[] parts = field.split("=", 2);
            if (parts.length == 2 && !parts[1].isEmpty()) {
                fields.add(Map.entry(decode(parts[0]), decode(parts[1])));
            }
        }
        return new Parameters(fields);
    }

    static String encode(List<Map.Entry<String, String>> fields) {
        return fields.stream()
                .map(field -> escape(field.getKey()) + "=" + escape(field.getValue()))
                .collect(Collectors.joining("&"));
    }

    /** The same parameters, in characters that are safe anywhere in a URL. */
    String encoded() {
        return encode(fields);
    }

    Optional<String> optional(String name) {
        List<String> values = fields.stream()
                .filter(field -> field.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
        if (values.size() > 1) {
            throw OAuthException.invalidRequest(name + " is given twice");
        }
        return values.stream().findFirst();
    }

    String required(String name) {
        return optional(name).map(Text::trim).orElseThrow(() -> OAuthException.invalidRequest(name + " is required"));
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw OAuthException.invalidRequest("A parameter has a malformed percent escape");
        }
    }
}
