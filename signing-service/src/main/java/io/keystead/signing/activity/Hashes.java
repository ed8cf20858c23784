package io.keystead.signing.activity;

import java.util.Locale;

/** Converts between the forms of a hash, which on Starknet is stored with and without leading zeros. */
final class Hashes {
    private static final int DIGITS = 64;

    private Hashes() {}

    /** As the SQL function {@code hashes_in} gives it. */
    static String significant(String hash) {
        return hash.toLowerCase(Locale.ROOT).replaceFirst("^0x0*", "");
    }

    /** As the indexer writes it. */
    static String padded(String hash) {
        String digits = significant(hash);
        return "0x" + "0".repeat(DIGITS - digits.length()) + digits;
    }
}
