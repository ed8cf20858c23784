package io.keystead.devstack.imports;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A row that has passed the checks that need neither the server nor slow work. */
record UserRow(
        long line,
        Optional<String> email,
        Optional<String> id,
        ObjectNode metadata,
        boolean neverDelegate,
        RowKey key) {

    /** These are the server's limits. Keeping to them here also bounds the size of a request. */
    private static final int MAX_NAME_LENGTH = 255;

    private static final int MAX_METADATA_BYTES = 1024;

    /** With such an id, the user's token would find another account than the one with their wallet. */
    private static final Pattern FORMATTED_NUMBER = Pattern.compile("\\d+[.,]0+|\\d{1,3}([,\\h]\\d{3})+(\\.0+)?");

    static UserRow of(long line, Cells cells, RowKey.Keystores keystores) {
        if (!cells.text(Column.CHAIN_TYPE).orElse("ethereum").equalsIgnoreCase("ethereum")) {
            throw Column.CHAIN_TYPE.refusal("must be ethereum. Starknet accounts and other chains' cannot be imported");
        }
        Optional<String> email = cells.text(Column.EMAIL).map(text -> line(Column.EMAIL, text));
        Optional<String> id = cells.digits(Column.ID).map(text -> line(Column.ID, text));
        if (email.isEmpty() && id.isEmpty()) {
            throw new BadRowException("the row has neither an email nor an id");
        }
        if (id.filter(text -> FORMATTED_NUMBER.matcher(text).matches()).isPresent()) {
            throw Column.ID.refusal("is a number with decimals or separators, as a spreadsheet formats one."
                    + " Write it exactly as the app's tokens have it");
        }
        if (email.filter(text -> !text.contains("@")).isPresent()) {
            throw Column.EMAIL.refusal("is not an email address such as name@example.com");
        }
        var row = new UserRow(line, email, id, metadata(cells), neverDelegate(cells), RowKey.of(cells, keystores));
        row.requireNoSecretInTheClear(cells);
        return row;
    }

    private static String line(Column column, String text) {
        if (text.length() > MAX_NAME_LENGTH || text.chars().anyMatch(Character::isISOControl)) {
            throw column.refusal("must be one line of at most " + MAX_NAME_LENGTH + " characters");
        }
        return text;
    }

    private static ObjectNode metadata(Cells cells) {
        ObjectNode metadata = cells.text(Column.METADATA)
                .map(text -> JsonRows.object("metadata", text))
                .orElseGet(JsonNodeFactory.instance::objectNode);
        metadata.properties().removeIf(entry -> entry.getValue().isNull());
        cells.metadata().forEach(metadata::put);
        if (metadata.toString().getBytes(StandardCharsets.UTF_8).length > MAX_METADATA_BYTES) {
            throw Column.METADATA.refusal("is longer than " + MAX_METADATA_BYTES + " bytes as JSON");
        }
        metadata.properties().forEach(entry -> {
            if (Column.named(entry.getKey()).filter(Column.SECRETS::contains).isPresent()) {
                throw Column.METADATA.refusal(
                        "has an entry that is named like a secret, and metadata is not encrypted");
            }
            if (entry.getValue().isContainerNode()) {
                throw Column.METADATA.refusal("may hold only strings, numbers and booleans");
            }
        });
        return metadata;
    }

    private static boolean neverDelegate(Cells cells) {
        return switch (cells.text(Column.NEVER_DELEGATE).orElse("false").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw Column.NEVER_DELEGATE.refusal("must be true or false");
        };
    }

    private void requireNoSecretInTheClear(Cells cells) {
        String sent = (email.orElse("") + id.orElse("") + metadata).toLowerCase(Locale.ROOT);
        if (Stream.of(Column.PRIVATE_KEY, Column.SEED_PHRASE)
                .flatMap(column -> cells.digits(column).stream())
                .anyMatch(
                        secret -> sent.contains(secret.toLowerCase(Locale.ROOT).replaceFirst("^0x", "")))) {
            throw new BadRowException(
                    "the key is repeated in the email, the id or the metadata, which are not encrypted");
        }
    }
}
