package io.keystead.signing.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.config.Family;
import io.keystead.signing.kms.Kms;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.support.KeyringOnDisk;
import io.keystead.signing.support.KmsProxy;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.LocalVault;
import io.keystead.testbed.Programs;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyringReaderTest {
    private static final KeyIdentity IDENTITY =
            new KeyIdentity(new UUID(1, 2), new Owner.Relayer(), Family.ETHEREUM, "0xAb");
    private static Vertx vertx;
    private static LocalVault vault;
    private static KmsProxy proxy;

    private final byte[] privateKey = Secp256k1.newPrivateKey();
    private LocalVault.DataKey key;
    private KeyringReader reader;
    private Path file;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        assumeTrue(Programs.hasToolForTest(LocalVault.PROGRAM), "Vault is not installed");
        if (vault == null) {
            vertx = Vertx.vertx();
            vault = LocalVault.start();
            proxy = new KmsProxy(vault.url());
        }
        proxy.pass();
        key = vault.newDataKey();
        file = folder.resolve("keyring.yaml");
        var kms = new Kms(vertx, Map.of("VAULT_TOKEN", vault.newToken()), new SimpleMeterRegistry());
        reader = new KeyringReader(file, true, kms::decrypt);
        write(1, inVault(""));
    }

    @AfterAll
    static void stop() {
        if (vault != null) {
            proxy.close();
            vault.close();
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    /** KeyringTest pins the format under a key in the file, so this pins it under a KMS. */
    @Test
    void aCopyOfTheMasterKeyOpensWhatWasSealedUnderAKms() throws Exception {
        Keyring keyring = reader.readAtStart(Duration.ZERO);
        SealedKey sealed = keyring.seal(IDENTITY, privateKey);

        write(1, "{version: 1, key: " + key.plaintext() + "}");
        Keyring copy = reader.readAtStart(Duration.ZERO);

        assertThat(copy.open(IDENTITY, sealed)).isEqualTo(privateKey);
        assertThat(copy.passes(1, keyring.newCheck(1))).isTrue();
        assertThat(keyring.blocks()).isFalse();
    }

    @Test
    void aStartWaitsForAKmsThatIsDownButNotForEver() {
        proxy.answer(503, "{}");
        assertThatThrownBy(() -> reader.readAtStart(Duration.ofMillis(200)))
                .hasMessage("Master key 1 was not decrypted: Vault answered 503 to transit/decrypt/keystead");

        int before = proxy.requests().size();
        var starting = CompletableFuture.supplyAsync(() -> reader.readAtStart(Duration.ofSeconds(15)));
        Waiting.until(() -> assertThat(proxy.requests()).hasSizeGreaterThan(before + 1));
        proxy.pass();

        assertThat(starting.join().versions()).containsExactly(1);
    }

    @Test
    void aRefusalEndsAStartAtOnce() throws IOException {
        write(1, inVault(", mount: other"));
        int before = proxy.requests().size();

        assertThatThrownBy(() -> reader.readAtStart(Duration.ofSeconds(15)))
                .hasMessageStartingWith("Master key 1 was not decrypted: Vault answered 403");
        assertThat(proxy.requests()).hasSize(before + 1);
    }

    @Test
    void whileTheKmsIsDownOnlyAnUnchangedEntryIsTaken() throws Exception {
        Keyring first = reader.readAtStart(Duration.ZERO);
        SealedKey sealed = first.seal(IDENTITY, privateKey);
        proxy.drop();

        write(2, inVault("") + ", {version: 2, " + KeyringOnDisk.randomKey() + "}");
        Keyring second = reader.readAgain(first);
        assertThat(second.open(IDENTITY, second.rewrap(sealed))).isEqualTo(privateKey);

        write(1, inVault(", timeout: 9s"));
        assertThatThrownBy(() -> reader.readAgain(first)).hasMessageStartingWith("Master key 1 was not decrypted");
    }

    private String inVault(String more) {
        return "{version: 1, vault: {url: '%s', keyName: keystead, ciphertext: '%s'%s}}"
                .formatted(proxy.url(), key.ciphertext(), more);
    }

    private void write(int current, String entries) throws IOException {
        Files.writeString(file, "{current: %d, keys: [%s]}".formatted(current, entries));
    }
}
