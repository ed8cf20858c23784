package io.keystead.signing.keys;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.evm.Bytes;
import io.keystead.evm.Keccak;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.kms.Kms;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Holds the keyring, reloads it when its file changes, and has each KMS confirm its keys. */
@Singleton
class MasterKeys {
    private static final Logger LOG = Logger.getLogger(MasterKeys.class);
    private static final Duration KMS_WAIT_AT_START = Duration.ofMinutes(1);

    private final Pool database;
    private final Path path = Path.of(Environment.required("keystead.keyring"));
    private final KeyringReader reader;
    private volatile Keyring keyring;
    private volatile Bytes fingerprint;

    MasterKeys(Pool database, Vertx vertx, MeterRegistry metrics) {
        this.database = database;
        reader = new KeyringReader(path, !Environment.isLocal(), new Kms(vertx, System.getenv(), metrics)::decrypt);
        fingerprint = readFingerprint();
        keyring = reader.readAtStart(KMS_WAIT_AT_START);
    }

    void start(@Observes @jakarta.annotation.Priority(1) StartupEvent startup, MeterRegistry metrics) {

        KeyringCheck.require(database, keyring).await().atMost(Duration.ofMinutes(1));
        Gauge.builder("keystead.master.key.current", () -> keyring.current()).register(metrics);
        Gauge.builder("keystead.master.key.newest", () -> Collections.max(keyring.versions()))
                .register(metrics);
        Gauge.builder("keystead.master.keys.unconfirmed", () -> count(key -> key.problem() != null))
                .register(metrics);
        Gauge.builder("keystead.master.keys.forgotten", () -> count(KmsKey::isForgotten))
                .register(metrics);
    }

    interface Operation<T> {
        T apply(Keyring keyring) throws GeneralSecurityException;
    }

    int currentVersion() {
        return keyring.current();
    }

    List<KmsKey> kmsKeys() {
        return keyring.kmsKeys();
    }

    /** Fails if the key is sealed under a master key that is forgotten. While none is, it asks the database nothing. */
    Uni<?> requireHeldFor(UUID sealedKeyId) {
        List<Integer> forgotten = kmsKeys().stream()
                .filter(KmsKey::isForgotten)
                .map(KmsKey::version)
                .toList();
        if (forgotten.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.first(
                        database,
                        "select master_version from sealed_key where id = $1",
                        row -> row.getInteger(0),
                        sealedKeyId)
                .invoke(version -> {
                    if (version.filter(forgotten::contains).isPresent()) {
                        throw notAvailable();
                    }
                });
    }

    /** Never runs on an event loop, and never waits for a KMS. */
    <T> Uni<T> use(Operation<T> operation) {
        Keyring now = keyring;
        Supplier<T> work = () -> {
            try {
                return operation.apply(now);
            } catch (GeneralSecurityException e) {
                throw new KeyFailure(e);
            }
        };
        return (now.blocks() ? Contexts.offload(work) : Contexts.compute(work))
                .onFailure(KeyFailure.class)
                .transform(MasterKeys::report);
    }

    /** Carries the cause back to the request's own thread, where the log line gets its trace id. */
    private static final class KeyFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        KeyFailure(GeneralSecurityException cause) {
            super(cause);
        }
    }

    private static ApiException notAvailable() {
        return ApiException.unavailable("The master key is not available. Try again later.");
    }

    private static ApiException report(Throwable failure) {
        if (failure.getCause() instanceof KmsKey.ForgottenException) {
            return notAvailable();
        }
        LOG.errorf("A key could not be sealed or opened: %s", failure.getMessage());
        return new ApiException(
                ErrorCode.ENCRYPTION_ERROR, Reason.UNKNOWN, "The wallet's key could not be sealed or opened.");
    }

    /** A file that fails its checks changes nothing, and is tried again. */
    @Scheduled(identity = "Reloading the keyring", every = "2s", concurrentExecution = SKIP)
    Uni<Void> reload() {
        return Contexts.offload(this::readFingerprint).chain(seen -> {
            if (seen.equals(fingerprint)) {
                return Uni.createFrom().voidItem();
            }
            return Contexts.offload(() -> reader.readAgain(keyring))
                    .call(changed -> KeyringCheck.require(database, changed))
                    .invoke(changed -> {
                        keyring = changed;
                        fingerprint = seen;
                        LOG.infof(
                                "The keyring now has versions %s; %d is current",
                                changed.versions(), changed.current());
                    })
                    .replaceWithVoid();
        });
    }

    @Scheduled(identity = "Confirming master keys", every = "1s", concurrentExecution = SKIP)
    Uni<Void> confirm() {
        return Sequence.together(
                        kmsKeys().stream().filter(KmsKey::isDue).toList(),
                        key -> Contexts.offload(() -> {
                            key.confirm();
                            return true;
                        }))
                .replaceWithVoid();
    }

    private long count(Predicate<KmsKey> condition) {
        return kmsKeys().stream().filter(condition).count();
    }

    private Bytes readFingerprint() {
        try {
            return Bytes.of(Keccak.hash(Files.readAllBytes(path)));
        } catch (IOException e) {
            throw new InvalidConfigException("KEYSTEAD_KEYRING names " + path + ", which cannot be read");
        }
    }
}
