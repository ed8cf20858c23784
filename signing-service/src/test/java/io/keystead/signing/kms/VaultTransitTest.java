package io.keystead.signing.kms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.platform.config.YamlFile;
import io.keystead.signing.support.KmsProxy;
import io.keystead.testbed.LocalVault;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VaultTransitTest {
    private static LocalVault vault;

    private final KmsCalls kms = new KmsCalls();
    private LocalVault.DataKey key;
    private String token;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        assumeTrue(Programs.hasToolForTest(LocalVault.PROGRAM), "Vault is not installed");
        if (vault == null) {
            vault = LocalVault.start();
        }
        key = vault.newDataKey();
        token = vault.newToken();
        kms.environment.put("VAULT_TOKEN", token + "\n");
    }

    @AfterAll
    static void stop() {
        if (vault != null) {
            vault.close();
        }
    }

    @Test
    void aTokenThatMayOnlyDecryptIsEnough() {
        assertThat(kms.decrypt(entry(vault.url() + "/", "mount: /transit/"))).isEqualTo(key.plaintext());
        assertThat(kms.count("vault", "ok")).isOne();
    }

    @Test
    void aMisspeltKeyIsRefusedAndNotCreatedEvenByTheRootToken() {
        kms.environment.put("VAULT_TOKEN", LocalVault.ROOT_TOKEN);

        kms.assertRefused(entry(vault.url(), "keystaed", key.ciphertext(), ""))
                .isEqualTo("Vault answered 400 to transit/decrypt/keystaed: encryption key not found");
        assertThat(vault.keyNames()).contains("keystead").doesNotContain("keystaed");
        kms.assertRefused(entry(vault.url(), "mount: transti")).contains("404 to transti/decrypt/keystead");
        assertThat(kms.count("vault", "refused")).isEqualTo(2);
    }

    @Test
    void aRenewedTokenFileCountsFromTheNextCall() throws IOException {
        Path file = folder.resolve("token");
        VaultEntry entry = entry(vault.url(), "tokenFile: " + file);

        kms.assertUnavailable(entry).isEqualTo(file + " cannot be read (NoSuchFileException)");
        Files.writeString(file, "");
        kms.assertUnavailable(entry).isEqualTo(file + " is empty");
        Files.writeString(file, token);
        assertThat(kms.decrypt(entry)).isEqualTo(key.plaintext());
        vault.revoke(token);
        kms.assertRefused(entry).contains("403", "permission denied").doesNotContain(token);
        Files.writeString(file, "\uFEFF " + vault.newToken() + "\r\n");
        assertThat(kms.decrypt(entry)).isEqualTo(key.plaintext());
    }

    @Test
    void aMissingOrMalformedTokenIsNamedAndNotQuoted() {
        kms.environment.put("VAULT_TOKEN", token + "\n" + token);
        kms.assertRefused(entry(vault.url(), "")).isEqualTo("VAULT_TOKEN must hold one token, with no spaces in it");
        kms.environment.clear();
        kms.assertRefused(entry(vault.url(), "")).isEqualTo("Vault needs tokenFile or the variable VAULT_TOKEN");
    }

    @Test
    void vaultsOwnRotationAndRewrapKeepTheMasterKey() {
        int latest = vault.write("transit/keys/keystead/rotate", Map.of())
                .at("/data/latest_version")
                .asInt();
        assertThat(kms.decrypt(entry(vault.url(), ""))).isEqualTo(key.plaintext());

        String rewrapped = vault.write("transit/rewrap/keystead", Map.of("ciphertext", key.ciphertext()))
                .at("/data/ciphertext")
                .asText();
        vault.write("transit/keys/keystead/config", Map.of("min_decryption_version", latest));

        kms.assertRefused(entry(vault.url(), "")).contains("too old");
        assertThat(kms.decrypt(entry(vault.url(), "keystead", rewrapped, ""))).isEqualTo(key.plaintext());
    }

    @Test
    void aPrivateAuthorityMustBeNamedAndASealedVaultIsWaitedFor() throws IOException {
        try (LocalVault secure = LocalVault.startWithTls()) {
            key = secure.newDataKey();
            kms.environment.put("VAULT_TOKEN", secure.newToken());
            VaultEntry trusting = entry(secure.url(), "caFile: " + secure.caFile());

            kms.assertUnavailable(entry(secure.url(), "")).contains("certification path");
            kms.assertRefused(entry(secure.url(), "caFile: " + Files.writeString(folder.resolve("ca"), "text")))
                    .endsWith("holds no certificate in PEM");
            assertThat(kms.decrypt(trusting)).isEqualTo(key.plaintext());
            secure.write("sys/seal", Map.of());
            kms.assertUnavailable(trusting).contains("503", "Vault is sealed");
        }
    }

    @Test
    void everyFaultEndsTheCallWithAMessageThatHoldsNoSecret() throws IOException {
        kms.assertUnavailable(entry(Loopback.httpUrl(Loopback.freePort()), "")).contains("Connection refused");
        try (var proxy = new KmsProxy(vault.url())) {
            VaultEntry entry = entry(proxy.url(), "");
            VaultEntry impatient = entry(proxy.url(), "timeout: 200ms");

            proxy.drop();
            kms.assertUnavailable(entry).startsWith("Vault gave no usable answer");
            proxy.hang();
            kms.assertUnavailable(impatient).isEqualTo("Vault did not answer within 200 ms");
            proxy.stall();
            kms.assertUnavailable(impatient).isEqualTo("Vault did not answer within 200 ms");
            proxy.answer(500, "{\"errors\": [\"bad\\nheader " + token + "\"]}");
            kms.assertUnavailable(entry).endsWith(": bad header [secret]");
            proxy.answer(502, "<html>" + token);
            kms.assertUnavailable(entry).isEqualTo("Vault answered 502 to transit/decrypt/keystead");
            proxy.answer(200, "{\"data\": {\"plaintext\": \"" + key.plaintext());
            kms.assertUnavailable(entry).isEqualTo("Vault's answer holds no plaintext");
            proxy.answer(200, " ".repeat(100_000));
            kms.assertUnavailable(entry).isEqualTo("Vault's answer is larger than 64 KiB");
            proxy.redirect();
            kms.assertRefused(entry).startsWith("Vault answered 307");
            proxy.pass();
            assertThat(kms.decrypt(entry)).isEqualTo(key.plaintext());
        }
    }

    private VaultEntry entry(String url, String more) {
        return entry(url, LocalVault.KEY, key.ciphertext(), more);
    }

    private static VaultEntry entry(String url, String keyName, String ciphertext, String more) {
        return YamlFile.parse(
                "url: %s\nkeyName: %s\nciphertext: %s\n%s".formatted(url, keyName, ciphertext, more), VaultEntry.class);
    }
}
