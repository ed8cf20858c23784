package io.keystead.signing.previews;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One signed value. Its kind comes from its declared type or from a standard, and never from its name.
 *
 * @param name its position from 1, in a list
 * @param value text, since a number may be too large for a client's JSON reader. A time is in seconds
 * @param meaning what a standard makes of a special value
 */
public record SignedField(
        String name,
        Kind kind,
        @Nullable String value,
        @Nullable List<SignedField> fields,
        @Nullable ShownToken token,
        @Nullable String meaning) {
    public enum Kind {
        ADDRESS,
        NUMBER,
        AMOUNT,
        TIME,
        BOOL,
        TEXT,
        BYTES,
        STRUCT,
        LIST;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static SignedField of(String name, Kind kind, String value) {
        return new SignedField(name, kind, value, null, null, null);
    }

    public static SignedField struct(String name, List<SignedField> fields) {
        return new SignedField(name, Kind.STRUCT, null, fields, null, null);
    }

    /** {@code item} is given each value with its name. */
    public static SignedField list(String name, JsonNode values, BiFunction<String, JsonNode, SignedField> item) {
        List<SignedField> items = IntStream.range(0, values.size())
                .mapToObj(i -> item.apply(Integer.toString(i + 1), values.get(i)))
                .toList();
        return new SignedField(name, Kind.LIST, null, items, null, null);
    }

    public SignedField asAmountOf(AccountAddress contract) {
        return new SignedField(name, Kind.AMOUNT, value, null, new ShownToken(contract, null, null, false), meaning);
    }

    public SignedField asTime() {
        return new SignedField(name, Kind.TIME, value, null, null, meaning);
    }

    public SignedField meaning(String words) {
        return new SignedField(name, kind, value, fields, token, words);
    }

    Stream<AccountAddress> tokens() {
        if (fields != null) {
            return fields.stream().flatMap(SignedField::tokens);
        }
        return token == null ? Stream.empty() : Stream.ofNullable(token.address());
    }

    SignedField naming(ShownTokens tokens) {
        return new SignedField(
                name,
                kind,
                value,
                fields == null
                        ? null
                        : fields.stream().map(field -> field.naming(tokens)).toList(),
                token == null ? null : tokens.of(token.address()),
                meaning);
    }
}
