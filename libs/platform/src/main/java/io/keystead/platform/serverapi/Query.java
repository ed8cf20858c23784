package io.keystead.platform.serverapi;

import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A request's query parameters. One that the route does not know is refused, as a filter must never be ignored. */
public final class Query {
    private static final int MAX_NAME_LENGTH = 100;
    private static final int MAX_VALUE_LENGTH = 1000;
    private static final long LATEST_MILLIS = 253_402_300_799_000L;

    private final MultiMap parameters;

    private Query(MultiMap parameters) {
        this.parameters = parameters;
    }

    public static Query of(RoutingContext context, String... known) {
        MultiMap parameters = context.queryParams();
        for (String name : parameters.names()) {
            if (!List.of(known).contains(Inputs.keyword(name))) {
                String written = Text.printable(name, MAX_NAME_LENGTH);
                throw ApiException.invalid(written, "is not a parameter of this route")
                        .with("unknownFields", List.of(written));
            }
        }
        return new Query(parameters);
    }

    /** For a request whose parameters {@link #of} has already checked. */
    public static Query checked(RoutingContext context) {
        return new Query(context.queryParams());
    }

    /** Empty if it is absent or blank. */
    public Optional<String> text(String name) {
        List<String> values = parameters.getAll(name);
        if (values.size() > 1) {
            throw ApiException.invalid(name, "is given more than once");
        }
        return values.stream()
                .map(value -> Inputs.line(name, value.strip(), MAX_VALUE_LENGTH))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> ApiException.invalid(name, "is required"));
    }

    /** The values of a parameter that may be repeated, or hold several with commas between them. */
    public List<String> list(String name) {
        return parameters.getAll(name).stream()
                .flatMap(value ->
                        Stream.of(Inputs.line(name, value, MAX_VALUE_LENGTH).split(",", -1)))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** The parameter {@code limit}. */
    public int limit(int usual, int most) {
        return count("limit", usual, most);
    }

    public int count(String name, int usual, int most) {
        return text(name)
                .map(written -> {
                    int count = written.matches("\\d{1,9}") ? Integer.parseInt(written) : 0;
                    if (count < 1 || count > most) {
                        throw ApiException.invalid(name, "must be from 1 to " + most);
                    }
                    return count;
                })
                .orElse(usual);
    }

    /** The parameter {@code cursor} of a list that {@link Listing#of} pages. */
    public Optional<Long> position() {
        return text("cursor").map(written -> {
            if (!written.matches("\\d{1,18}")) {
                throw ApiException.invalid("cursor", "is not a cursor that this server gave");
            }
            return Long.parseLong(written);
        });
    }

    /** In Unix milliseconds, or as ISO 8601 writes it. */
    public Optional<Instant> time(String name) {
        return text(name).map(written -> {
            try {
                long millis = written.matches("\\d{1,15}")
                        ? Long.parseLong(written)
                        : Instant.parse(written).toEpochMilli();
                if (millis >= 0 && millis <= LATEST_MILLIS) {
                    return Instant.ofEpochMilli(millis);
                }
                throw ApiException.invalid(name, "is not between the years 1970 and 9999");
            } catch (DateTimeParseException | ArithmeticException malformed) {
                throw ApiException.invalid(name, "is not a time in Unix milliseconds, or such as 2027-01-31T00:00:00Z");
            }
        });
    }
}
