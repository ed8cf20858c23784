package io.keystead.auth.activity;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a feed goes on. Its checksum catches one that is damaged or is from another feed. It is no secret and grants
 * nothing: every page proves anew that the caller may read the wallet.
 *
 * @param positions of each source that has not ended
 * @param complete whether the index has been whole for every page so far
 */
record Cursor(Map<String, String> positions, boolean complete) {
    private static final int CHECKSUM_LENGTH = 8;
    private static final Pattern FORM = Pattern.compile("[\\w-]{10,2000}");

    /** {@code feed} names the wallet and the network that were asked for. */
    String write(String feed) {
        String text = positions.entrySet().stream()
                .map(each -> "\n" + each.getKey() + "\t" + each.getValue())
                .collect(Collectors.joining("", complete ? "1" : "0", ""));
        String encoded = Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
        return checksum(feed, encoded) + encoded;
    }

    static Cursor read(String feed, String written) {
        if (!FORM.matcher(written).matches()
                || !written.startsWith(checksum(feed, written.substring(CHECKSUM_LENGTH)))) {
            throw refusal();
        }
        String[] lines = decode(written.substring(CHECKSUM_LENGTH)).split("\n", -1);
        Map<String, String> positions = new TreeMap<>();
        for (int i = 1; i < lines.length; i++) {
            String[] parts = lines[i].split("\t", -1);
            if (parts.length != 2 || parts[1].isEmpty()) {
                throw refusal();
            }
            positions.put(parts[0], parts[1]);
        }
        return new Cursor(positions, lines[0].equals("1"));
    }

    private static String decode(String encoded) {
        try {
            return new String(Base64.getUrlDecoder().decode(encoded), UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw refusal();
        }
    }

    private static String checksum(String feed, String encoded) {
        return Sha256.base64Url(feed + " " + encoded).substring(0, CHECKSUM_LENGTH);
    }

    private static ApiException refusal() {
        return ApiException.invalid("cursor", "is not a cursor that this server gave for this wallet and network");
    }
}
