package io.keystead.signing.keys;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Family;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.hpke.HPKE;

/**
 * The key pairs that imports are encrypted to. Each project has its own, so a ciphertext is of no use to another. One is
 * handed out for an hour, works for a second hour, and is then deleted, so a ciphertext that was kept can no longer be opened.
 */
@Singleton
public class ImportKeys {

    private static final String THIS_HOUR = "floor(extract(epoch from now()) / 3600)::bigint";

    /** Of replicas that make a pair at the same time, one stores it. */
    private static final String INSERT = """
            with added as (insert into import_key values ($1, $2, %s, $3) on conflict do nothing returning id)
            insert into sealed_key (id, master_version, wrapped_data_key, ciphertext)
            select id, $4, $5, $6 from added""".formatted(THIS_HOUR);

    private final Pool database;
    private final MasterKeys masterKeys;

    ImportKeys(Pool database, MasterKeys masterKeys) {
        this.database = database;
        this.masterKeys = masterKeys;
    }

    /** {@code publicKey} is an uncompressed point in base64. */
    private record Stored(String projectId, String publicKey, SealedKey sealed) {}

    /** In base64. The pair is opened first, so a public key that someone wrote into the database is never handed out. */
    public Uni<String> publicKey(String projectId) {
        return stored(projectId, 0)
                .chain(found -> found.isEmpty()
                        ? create(projectId).chain(() -> stored(projectId, 1))
                        : Uni.createFrom().item(found))
                .map(found -> found.get(0))
                .call(this::open)
                .map(Stored::publicKey);
    }

    /** Those that still work, newest first. */
    Uni<List<AsymmetricCipherKeyPair>> pairs(String projectId) {
        return stored(projectId, 1).chain(found -> Sequence.map(found, this::open));
    }

    @Scheduled(identity = "Deleting old import keys", every = "5m", concurrentExecution = SKIP)
    Uni<Void> deleteOld() {
        return Sql.update(
                        database,
                        "delete from sealed_key where id in (select id from import_key where hour < " + THIS_HOUR
                                + " - 1)")
                .replaceWithVoid();
    }

    private Uni<List<Stored>> stored(String projectId, long hoursBack) {
        return Sql.list(
                database,
                "select * from import_key join sealed_key using (id) where project_id = $1 and hour >= " + THIS_HOUR
                        + " - $2 order by hour desc",
                row -> new Stored(projectId, row.getString("public_key"), SealedKey.from(row)),
                projectId,
                hoursBack);
    }

    private Uni<Integer> create(String projectId) {
        return masterKeys
                .use(keyring -> generate(keyring, projectId))
                .chain(made -> Sql.update(
                        database,
                        INSERT,
                        made.sealed().id,
                        projectId,
                        made.publicKey(),
                        made.sealed().masterVersion,
                        made.sealed().wrappedDataKey,
                        made.sealed().ciphertext));
    }

    private static Stored generate(Keyring keyring, String projectId) throws GeneralSecurityException {
        HPKE suite = ImportEnvelope.usualSuite();
        AsymmetricCipherKeyPair pair = suite.generatePrivateKey();
        String publicKey = Base64.getEncoder().encodeToString(suite.serializePublicKey(pair.getPublic()));
        byte[] secret = suite.serializePrivateKey(pair.getPrivate());
        try {
            return new Stored(
                    projectId, publicKey, keyring.seal(identity(UUID.randomUUID(), projectId, publicKey), secret));
        } finally {
            Arrays.fill(secret, (byte) 0);
        }
    }

    private Uni<AsymmetricCipherKeyPair> open(Stored stored) {
        return masterKeys.use(keyring -> {
            byte[] secret =
                    keyring.open(identity(stored.sealed().id, stored.projectId(), stored.publicKey()), stored.sealed());
            try {
                return ImportEnvelope.usualSuite()
                        .deserializePrivateKey(secret, Base64.getDecoder().decode(stored.publicKey()));
            } finally {
                Arrays.fill(secret, (byte) 0);
            }
        });
    }

    /** No account has such an address, so this key never opens as a wallet's, nor a wallet's as this one. */
    private static KeyIdentity identity(UUID id, String projectId, String publicKey) {
        return new KeyIdentity(id, new Owner.Project(projectId), Family.ETHEREUM, "import:" + publicKey);
    }
}
