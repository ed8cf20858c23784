package io.keystead.platform.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.crypto.Sha256;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The SHA-256 of a random secret, with which a service can recognise the secret and yet not use it. */
public final class SecretHash {
    /** A hash in hex, optionally followed by the dash that {@code sha256sum} prints. */
    private static final Pattern HEX = Pattern.compile("(?:0[xX])?(\\p{XDigit}{64})(?:\\s+\\*?-)?");

    private final byte[] hash;

    private SecretHash(byte[] hash) {
        this.hash = hash;
    }

    static SecretHash of(Secret secret) {
        return new SecretHash(sha256(secret.reveal()));
    }

    static SecretHash parse(String text) {
        Matcher digits = HEX.matcher(text);
        InvalidConfigException.require(digits.matches(), "must be a SHA-256 hash, as 64 hex digits");
        var parsed = new SecretHash(HexFormat.of().parseHex(digits.group(1)));
        InvalidConfigException.require(!parsed.matches(new Secret("")), "is the hash of an empty text");
        return parsed;
    }

    /** The hash may also be of the secret as a line, which is what {@code echo} and a file give. */
    public boolean matches(Secret offered) {
        return MessageDigest.isEqual(hash, sha256(offered.reveal()))
                || MessageDigest.isEqual(hash, sha256(offered.reveal() + "\n"));
    }

    @Override
    public String toString() {
        return "[hash of a secret]";
    }

    private static byte[] sha256(String text) {
        return Sha256.of(text.getBytes(UTF_8));
    }
}
