package io.keystead.devstack.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Keccak;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a row that contradicts an earlier one, which the server cannot see in a dry run. It keeps only short hashes, so a
 * row costs about 250 bytes.
 */
final class EarlierRows {

    private final Map<Long, Seen> seen = new HashMap<>();

    /** Where a value first stood, and a hash of that row's user. */
    private record Seen(int line, int user) {}

    /** Several rows may give one user several wallets, if each names the user in the same way. */
    void add(UserRow row) {
        Optional<String> email = row.email().map(text -> text.toLowerCase(Locale.ROOT));
        var own = new Seen(
                (int) row.line(), (int) hash(email.orElse("") + "\n" + row.id().orElse("")));
        long address = hash("address " + row.key().address().lowerHex());
        Optional<Long> byEmail = email.map(text -> hash("email " + text));
        Optional<Long> byId = row.id().map(text -> hash("id " + text));
        Seen sameAddress = seen.get(address);
        if (sameAddress != null) {
            throw Column.ADDRESS.refusal("is also on line " + sameAddress.line());
        }
        byEmail.ifPresent(key -> requireSameUser(key, own, Column.EMAIL, Column.ID));
        byId.ifPresent(key -> requireSameUser(key, own, Column.ID, Column.EMAIL));
        seen.put(address, own);
        byEmail.ifPresent(key -> seen.putIfAbsent(key, own));
        byId.ifPresent(key -> seen.putIfAbsent(key, own));
    }

    private void requireSameUser(long key, Seen own, Column column, Column other) {
        Seen earlier = seen.get(key);
        if (earlier != null && earlier.user() != own.user()) {
            throw column.refusal("is also on line " + earlier.line() + ", with another " + other.label());
        }
    }

    private static long hash(String text) {
        return ByteBuffer.wrap(Keccak.hash(text.getBytes(UTF_8))).getLong();
    }
}
