package io.keystead.signing.keys;

import io.keystead.platform.config.Environment;
import io.keystead.platform.config.YamlFile;
import io.keystead.platform.doctor.Check;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.doctor.PostgresCheck;
import io.keystead.platform.doctor.PostgresCheck.Schema;
import io.keystead.signing.kms.Kms;
import io.keystead.signing.kms.KmsEntry;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Opens each master key by itself, so that one KMS that fails hides no other, and tries it on the keys that are stored. Unlike a
 * start, it registers no new version in the database.
 */
@Singleton
class MasterKeysCheck implements Check {
    private static final String SUBJECT = "KEYSTEAD_KEYRING";
    private static final String RESTORE = "Use the keyring that was backed up with this database";
    private static final int SAMPLE = 100;

    private final PostgresCheck database;
    private final Kms kms;

    MasterKeysCheck(PostgresCheck database, Vertx vertx, MeterRegistry metrics) {
        this.database = database;
        this.kms = new Kms(vertx, System.getenv(), metrics);
    }

    @Override
    public Area area() {
        return Area.KEYS;
    }

    @Override
    public void run(Findings findings) {
        findings.read(
                        SUBJECT,
                        "Correct it as docs/operations/master-keys.md says",
                        () -> YamlFile.read(Path.of(Environment.required("keystead.keyring")), KeyringFile.class))
                .ifPresent(file -> check(file, findings));
    }

    private void check(KeyringFile file, Findings findings) {
        Map<Integer, Keyring> opened = new TreeMap<>();
        for (KeyringFile.Entry entry : file.keys()) {
            String remedy = entry.kms() == null
                    ? "Correct that entry"
                    : "Check that entry, the credential, the KMS's policy and the network policy";
            findings.read(subject(entry.version()), remedy, () -> open(entry)).ifPresent(keyring -> {
                opened.put(entry.version(), keyring);
                findings.ok(subject(entry.version()), source(entry));
            });
        }
        if (database.schema() == Schema.UNKNOWN) {
            findings.skip(SUBJECT, "It was not compared with the stored keys, since the schema could not be read");
        } else if (database.schema() != Schema.EMPTY) {
            findings.read(SUBJECT, "Run it again", () -> database.query(KeyringCheck.KNOWN_VERSIONS, row -> row))
                    .orElse(List.of())
                    .forEach(known -> compare(known, file, opened, findings));
        }
    }

    private Keyring open(KeyringFile.Entry entry) throws GeneralSecurityException {
        boolean production = !Environment.isLocal();
        var keyring = new Keyring(
                new KeyringFile(entry.version(), List.of(entry)),
                production,
                (version, held) -> new KmsKey(version, held, production, kms::decrypt, System::nanoTime));
        // An HSM may find a key that it then refuses to use.
        if (!keyring.passes(entry.version(), keyring.newCheck(entry.version()))) {
            throw new GeneralSecurityException("The key does not decrypt what it encrypts");
        }
        return keyring;
    }

    private void compare(Row known, KeyringFile file, Map<Integer, Keyring> opened, Findings findings) {
        int version = known.getInteger("version");
        Keyring keyring = opened.get(version);
        if (keyring != null) {
            findings.run(subject(version), RESTORE, () -> {
                KeyringCheck.compare(known, keyring);
                openStored(version, keyring, findings);
            });
        } else if (known.getBoolean("used") && file.keys().stream().noneMatch(entry -> entry.version() == version)) {
            findings.fail(subject(version), "The keyring lacks it, and it still seals keys in this database", RESTORE);
        }
    }

    private void openStored(int version, Keyring keyring, Findings findings) {
        if (database.schema() == Schema.BEHIND) {
            findings.ok(subject(version), "It is the master key that this database was sealed with");
            return;
        }
        List<Boolean> results = database.query("""
                        select * from (select * from sealed_key where master_version = $1 limit $2) some_keys
                        join key_identity using (id)""", row -> row, version, SAMPLE).stream()
                .map(row -> opens(keyring, row))
                .toList();
        long failed = results.stream().filter(opened -> !opened).count();
        if (failed > 0) {
            findings.fail(
                    subject(version),
                    "%d of the %d stored keys that were tried do not open".formatted(failed, results.size()),
                    "Their rows have been changed, so restore them from a backup");
        } else {
            findings.ok(
                    subject(version),
                    "It is this database's, and opens all %d stored keys that were tried".formatted(results.size()));
        }
    }

    private static boolean opens(Keyring keyring, Row row) {
        try {
            Arrays.fill(keyring.open(KeyRows.identity(row), SealedKey.from(row)), (byte) 0);
            return true;
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    private static String source(KeyringFile.Entry entry) {
        KmsEntry held = entry.kms();
        if (held != null) {
            return held.service() + " decrypts it";
        }
        return entry.pkcs11() == null ? "It is in the file, and fit for use" : "The HSM encrypts and decrypts with it";
    }

    private static String subject(int version) {
        return SUBJECT + " version " + version;
    }
}
