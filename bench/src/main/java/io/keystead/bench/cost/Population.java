package io.keystead.bench.cost;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The numbered addresses of a run. The first {@code wallets} are loaded by SQL, a few after them are announced on Kafka,
 * and those from {@link #STRANGERS} on are not followed. Number n only ever holds token {@code n % TOKENS}.
 */
record Population(int wallets) {
    static final int TOKENS = 20;
    static final int CONFIGURED_TOKENS = 4;
    static final int NEW_WALLETS = 4;
    static final long STRANGERS = 2_000_000_000L;

    private static final int MOST_DORMANT = 100_000;

    /** The wallets below this number start with a balance. */
    int dormant() {
        return Math.min(wallets, MOST_DORMANT) / TOKENS * TOKENS;
    }

    long newWallet(int index) {
        return (long) wallets + index;
    }

    /** The wallet that gets the spam, and nothing else. */
    long spammed() {
        return -1;
    }

    static String address(long number) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
            return "0x" + HexFormat.of().formatHex(digest, 0, 20);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The same address as an SQL expression. */
    static String addressInSql(Object number) {
        return "substr(sha256(int8send((" + number + ")::int8)), 1, 20)";
    }
}
