package io.keystead.signing.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.config.YamlFile;
import io.keystead.signing.kms.KmsEntry;
import io.keystead.signing.kms.KmsException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The rules for a key in memory, on a clock that the test moves. */
class KmsKeyTest {
    private static final String VAULT =
            "vault: {url: 'https://vault.invalid', keyName: k, ciphertext: 'vault:v1:AA=='%s}";
    private static final String ARN = "arn:aws:kms:eu-west-1:111122223333:key/1234abcd";
    private static final String BLOB = "A".repeat(62);
    private static final byte[] TEXT = {1, 2, 3};

    private final byte[] master = Secp256k1.newPrivateKey();
    private Supplier<byte[]> answer = master::clone;
    private Duration now = Duration.ZERO;

    @Test
    void byDefaultAKeyOutlastsAnyOutageAndIsAskedForOnceAMinute() throws GeneralSecurityException {
        KmsKey key = open(VAULT.formatted(""));

        now = now.plusSeconds(59);
        assertThat(key.isDue()).isFalse();
        now = now.plusSeconds(1);
        assertThat(key.isDue()).isTrue();
        answer = KmsKeyTest::refuse;
        key.confirm();
        now = now.plusSeconds(5);
        assertThat(key.isDue()).isTrue();
        now = now.plusDays(400);
        key.confirm();

        assertThat(key.problem()).isEqualTo("No");
        assertThat(Aes.withKey(master).decrypt(key.encrypt(TEXT, TEXT), TEXT)).isEqualTo(TEXT);
    }

    @Test
    void aKeyWorksExactlyWhileItsLastRightAnswerIsRecentAndIsNeverAnotherKey() throws GeneralSecurityException {
        var random = new Random(21);
        KmsKey key = open(VAULT.formatted(", forgetAfter: 5m"));
        Duration confirmed = now;
        int forgotten = 0;
        for (int step = 0; step < 300; step++) {
            int outcome = random.nextInt(3);
            answer = outcome == 0 ? master::clone : outcome == 1 ? KmsKeyTest::refuse : Secp256k1::newPrivateKey;
            key.confirm();
            confirmed = outcome == 0 ? now : confirmed;
            now = now.plusSeconds(random.nextInt(8) * 30L);

            assertThat(key.problem() == null).isEqualTo(outcome == 0);
            assertThat(key.isForgotten()).isEqualTo(now.minus(confirmed).toSeconds() >= 300);
            if (key.isForgotten()) {
                forgotten++;
                assertThatThrownBy(() -> key.encrypt(TEXT, TEXT)).isInstanceOf(KmsKey.ForgottenException.class);
            } else {
                assertThat(Aes.withKey(master).decrypt(key.encrypt(TEXT, TEXT), TEXT))
                        .isEqualTo(TEXT);
            }
        }
        assertThat(forgotten).isBetween(50, 250);
    }

    @Test
    void productionRefusesAWeakKeyPlainHttpAndAShortMemory() {
        assertThatThrownBy(() -> open(VAULT.formatted("").replace("https", "http")))
                .hasMessage("Master key 2 would travel unencrypted. Production needs https to reach vault.invalid.");
        assertThatThrownBy(() -> open(aws(ARN, BLOB, ", stsEndpoint: 'http://127.0.0.1.invalid'")))
                .hasMessageContaining("would travel unencrypted");
        assertThat(open(VAULT.formatted("").replace("https://vault.invalid", "http://127.0.0.1:8100"))
                        .isForgotten())
                .isFalse();
        assertThatThrownBy(() -> open(VAULT.formatted(", forgetAfter: 299s"))).hasMessageContaining("5m or more");
        answer = () -> new byte[32];
        assertThatThrownBy(() -> open(VAULT.formatted(""))).hasMessageContaining("development key");
        answer = () -> new byte[16];
        assertThatThrownBy(() -> open(VAULT.formatted("")))
                .hasMessage("Master key 2 must be 32 bytes, and Vault decrypted it to 16");
    }

    @Test
    void aBadEntryIsNamed() {
        String vault = VAULT.formatted("");
        Map.of(
                        vault + ", key: x",
                        "exactly one of key, pkcs11, awsKms and vault",
                        vault.replace("keyName: k", "keyName: ../k"),
                        "keyName must be",
                        vault.replace("vault:v1:", ""),
                        "ciphertext must be what Vault gave",
                        vault.replace("//", "//user:password@"),
                        "url must have no user",
                        VAULT.formatted(", mount: a/../b"),
                        "mount must be",
                        VAULT.formatted(", timeout: 1m"),
                        "timeout must be from 100ms to 30s",
                        VAULT.formatted(", forgetAfter: 0s"),
                        "forgetAfter must be more than zero",
                        aws("alias/keystead", BLOB, ""),
                        "keyArn must have the form",
                        aws(ARN, BLOB + "AAA", ""),
                        "ciphertext must be the CiphertextBlob")
                .forEach((yaml, problem) -> assertThatThrownBy(() -> entry(yaml))
                        .hasMessageContaining(problem)
                        .hasMessageNotContaining("password"));
    }

    @Test
    void aCiphertextMayBeFoldedOrPadded() {
        assertThat(entry(aws(ARN, " " + BLOB.substring(30) + "\n  " + BLOB.substring(32) + "== ", "")))
                .isEqualTo(entry(aws(ARN, BLOB, "")));
    }

    private static String aws(String arn, String ciphertext, String more) {
        return "awsKms: {keyArn: '%s', ciphertext: '%s'%s}".formatted(arn, ciphertext, more);
    }

    private static KmsEntry entry(String yaml) {
        return YamlFile.parse("{version: 2, " + yaml + "}", KeyringFile.Entry.class)
                .kms();
    }

    private KmsKey open(String yaml) {
        return new KmsKey(2, entry(yaml), true, entry -> answer.get(), () -> now.toNanos());
    }

    private static byte[] refuse() {
        throw KmsException.refused("No");
    }
}
