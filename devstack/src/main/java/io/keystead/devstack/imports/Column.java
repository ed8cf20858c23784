package io.keystead.devstack.imports;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column of a CSV file, or a field of a line of JSON. Letter case, spaces and punctuation in its name do not count. */
enum Column {
    EMAIL("email", "emailaddress"),
    ID("id", "userid", "customid", "customuserid"),
    METADATA("metadata", "custommetadata"),
    ADDRESS("address", "walletaddress"),
    CHAIN_TYPE("chaintype"),
    NEVER_DELEGATE("neverdelegate"),
    PRIVATE_KEY("privatekey", "key"),
    SEED_PHRASE("seedphrase", "mnemonic", "recoveryphrase"),
    PATH("path", "derivationpath", "index"),
    PASSPHRASE("passphrase"),
    KEYSTORE("keystore", "keystorefile"),
    PASSWORD("password", "keystorepassword");

    /** A row has exactly one of these. */
    static final List<Column> KEYS = List.of(PRIVATE_KEY, SEED_PHRASE, KEYSTORE);

    static final List<Column> SECRETS = List.of(PRIVATE_KEY, SEED_PHRASE, KEYSTORE, PASSPHRASE, PASSWORD);

    private static final Pattern METADATA_ENTRY = Pattern.compile("(?i)metadata\\.(.+)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> names;

    Column(String... names) {
        this.names = List.of(names);
    }

    static Optional<Column> named(String written) {
        String name = PUNCTUATION.matcher(written.toLowerCase(Locale.ROOT)).replaceAll("");
        return Stream.of(values()).filter(column -> column.names.contains(name)).findFirst();
    }

    /** The NAME of a column that is called {@code metadata.NAME}. */
    static Optional<String> metadataEntry(String written) {
        Matcher name = METADATA_ENTRY.matcher(written);
        return name.matches() ? Optional.of(name.group(1).strip()) : Optional.empty();
    }

    /** Says that a column is unknown. Its name is left out unless it is too short to be a key or a seed phrase. */
    static String unknown(String which, String written) {
        return which + (written.matches("[\\p{L}\\p{N} _.-]{1,30}") ? " (" + written + ")" : "")
                + " is not known. To keep it, name it metadata.NAME. To leave it out, pass --ignore-unknown";
    }

    BadRowException refusal(String problem) {
        return new BadRowException(label() + " " + problem);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
