package io.keystead.signing.keys;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.evm.Bytes;
import io.keystead.evm.Keccak;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.YamlFile;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Collections;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Holds the keyring, and reloads it when its file changes. */
@Singleton
class MasterKeys {
    private static final Logger LOG = Logger.getLogger(MasterKeys.class);

    private final Pool database;
    private final Path path = Path.of(Environment.required("keystead.keyring"));
    private final boolean production = !Environment.isLocal();
    private volatile Keyring keyring;
    private volatile Bytes fingerprint;

    MasterKeys(Pool database) {
        this.database = database;
        fingerprint = readFingerprint();
        keyring = readKeyring();
    }

    void start(@Observes @jakarta.annotation.Priority(1) StartupEvent startup, MeterRegistry metrics) {

        KeyringCheck.require(database, keyring).await().atMost(Duration.ofMinutes(1));
        Gauge.builder("keystead.master.key.current", () -> keyring.current()).register(metrics);
        Gauge.builder("keystead.master.key.newest", () -> Collections.max(keyring.versions()))
                .register(metrics);
    }

    interface Operation<T> {
        T apply(Keyring keyring) throws GeneralSecurityException;
    }

    int currentVersion() {
        return keyring.current();
    }

    /** Never runs on an event loop. */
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

    private static ApiException report(Throwable failure) {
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
            return Contexts.offload(this::readKeyring)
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

    private Keyring readKeyring() {
        return new Keyring(YamlFile.read(path, KeyringFile.class), production);
    }

    private Bytes readFingerprint() {
        try {
            return Bytes.of(Keccak.hash(Files.readAllBytes(path)));
        } catch (IOException e) {
            throw new InvalidConfigException("KEYSTEAD_KEYRING names " + path + ", which cannot be read");
        }
    }
}
