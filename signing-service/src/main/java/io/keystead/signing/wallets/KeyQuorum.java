package io.keystead.signing.wallets;

import io.keystead.platform.errors.ApiException;
import io.vertx.mutiny.sqlclient.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys that own a wallet. No two are the same.
 *
 * @param threshold how many must sign, or null for all
 */
public record KeyQuorum(
        UUID id,
        String projectId,
        @Nullable String displayName,
        List<OwnerKey> keys,
        @Nullable Integer threshold) {
    public static final int MAX_KEYS = 10;

    public KeyQuorum {
        if (threshold != null && (threshold < 1 || threshold > keys.size())) {
            throw ApiException.invalid(
                    "authorization_threshold", "must be from 1 to the number of keys, which is " + keys.size());
        }
    }

    public static List<OwnerKey> parseKeys(String field, List<String> written) {
        if (written.isEmpty() || written.size() > MAX_KEYS) {
            throw ApiException.invalid(field, "must hold from 1 to " + MAX_KEYS + " keys");
        }
        List<OwnerKey> keys = new ArrayList<>();
        for (String each : written) {
            String place = field + "[" + keys.size() + "]";
            OwnerKey key = OwnerKey.parse(place, each);
            if (keys.contains(key)) {
                throw ApiException.invalid(place, "is the same key as " + field + "[" + keys.indexOf(key) + "]");
            }
            keys.add(key);
        }
        return List.copyOf(keys);
    }

    public int needed() {
        return threshold == null ? keys.size() : threshold;
    }

    String[] keyTexts() {
        return keys.stream().map(OwnerKey::text).toArray(String[]::new);
    }

    static KeyQuorum read(Row row) {
        return new KeyQuorum(
                row.getUUID("id"),
                row.getString("project_id"),
                row.getString("display_name"),
                Stream.of(row.getArrayOfStrings("public_keys"))
                        .map(OwnerKey::new)
                        .toList(),
                row.getInteger("threshold"));
    }
}
