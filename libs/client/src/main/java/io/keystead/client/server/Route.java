package io.keystead.client.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.client.Network;
import io.keystead.client.errors.OmsValidationException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A path under {@code /server/v1}, and its query. */
record Route(String path, Map<String, String> query) {
    /** Each segment is escaped, so an id cannot lead to another route. */
    static Route of(String... segments) {
        if (Stream.of(segments).anyMatch(String::isBlank)) {
            throw new OmsValidationException("An id is empty");
        }
        return new Route(
                Stream.of(segments).map(Route::escape).collect(Collectors.joining("/", "/server/v1/", "")), Map.of());
    }

    /** The server takes a blank value for no filter, and would answer with everything. */
    Route with(String parameter, Object value) {
        if (value.toString().isBlank()) {
            throw new OmsValidationException(parameter + " is empty");
        }
        var all = new TreeMap<>(query);
        all.put(parameter, value.toString());
        return new Route(path, all);
    }

    String uri() {
        return query.isEmpty()
                ? path
                : query.entrySet().stream()
                        .map(each -> each.getKey() + "=" + escape(each.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    /** The server takes a chain id, or a Starknet network's name, wherever it takes a CAIP-2 id. */
    static String caip2(Network network) {
        return network.wireName();
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
