package io.keystead.signing.keys;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import java.security.GeneralSecurityException;
import java.util.List;

/** Checks that a keyring holds the master keys that this database was sealed with, before the keyring is used. */
final class KeyringCheck {
    static final String KNOWN_VERSIONS = """
            select version, wrapped, exists (select from sealed_key where master_version = version) as used
            from master_key_check order by version""";

    private KeyringCheck() {}

    static Uni<Void> require(Pool database, Keyring keyring) {
        // Known versions come first, so that a keyring which is refused leaves no trace.
        return compare(database, keyring)
                .chain(() -> Sequence.forEach(
                        List.copyOf(keyring.versions()), version -> register(database, keyring, version)))
                .chain(() -> compare(database, keyring));
    }

    private static Uni<Integer> register(Pool database, Keyring keyring, int version) {
        return Contexts.offload(() -> newCheck(keyring, version))
                .chain(check -> Sql.update(
                        database,
                        "insert into master_key_check values ($1, $2) on conflict do nothing",
                        version,
                        check));
    }

    private static byte[] newCheck(Keyring keyring, int version) {
        try {
            return keyring.newCheck(version);
        } catch (GeneralSecurityException e) {
            throw new InvalidConfigException("Master key " + version + " cannot encrypt: " + e.getMessage());
        }
    }

    private static Uni<Void> compare(Pool database, Keyring keyring) {
        return Sql.list(database, KNOWN_VERSIONS, row -> row)
                .chain(rows -> Contexts.offload(() -> {
                    rows.forEach(row -> compare(row, keyring));
                    return true;
                }))
                .replaceWithVoid();
    }

    /** Refuses a keyring that does not fit a row of {@link #KNOWN_VERSIONS}. */
    static void compare(Row known, Keyring keyring) {
        int version = known.getInteger("version");
        if (keyring.versions().contains(version)) {
            InvalidConfigException.require(
                    keyring.passes(version, Sql.bytes(known, "wrapped")),
                    "Master key " + version + " in the keyring is not the one that this database was sealed with.");
        } else {
            InvalidConfigException.require(
                    !known.getBoolean("used"),
                    "The keyring lacks master key " + version + ", which still seals keys in this database.");
        }
    }
}
