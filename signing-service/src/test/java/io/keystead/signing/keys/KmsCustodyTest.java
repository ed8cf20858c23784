package io.keystead.signing.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.KmsProxy;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalVault;
import io.keystead.testbed.Programs;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The running service with its master key in a real Vault. One test, since each rotation takes seconds. */
@QuarkusTest
class KmsCustodyTest extends ServiceTest {
    private TestWallet wallet;
    private JsonNode signature;

    @Test
    void signingNeedsNoKmsUntilTheOperatorsLimitAndNothingIsLostAfterIt() throws IOException {
        assumeTrue(Programs.hasToolForTest(LocalVault.PROGRAM), "Vault is not installed");
        wallet = richWallet();
        signature = sign().ok();
        Path folder = Folders.temporary("token");
        try (LocalVault vault = LocalVault.start();
                var proxy = new KmsProxy(vault.url())) {
            LocalVault.DataKey key = vault.newDataKey();
            Path token = Files.writeString(folder.resolve("token"), vault.newToken());
            String entry = "vault: {url: '%s', keyName: keystead, ciphertext: '%s', tokenFile: '%s'%%s}"
                    .formatted(proxy.url(), key.ciphertext(), token);
            int version = around.keyring().rotateTo(entry.formatted(""));
            try {
                manySignaturesCostNoCall(proxy, version);
                around.keyring().replaceCurrent(entry.formatted(", timeout: 500ms, forgetAfter: 4s"));
                Waiting.until(() -> assertThat(proxy.requests()).hasSizeGreaterThan(2));
                signingOutlastsAnOutageUntilTheKeyIsForgotten(proxy, version);
                aPaymentWaitsForTheKey(proxy);
            } finally {
                // The other tests go on with the same key, from the file.
                around.keyring().replaceCurrent("key: " + key.plaintext());
                Waiting.until(() -> assertThat(health().toString()).doesNotContain("version"));
            }
        } finally {
            Folders.delete(folder);
        }
        assertThat(sign().ok()).isEqualTo(signature);
    }

    private void manySignaturesCostNoCall(KmsProxy proxy, int version) {
        Waiting.until(() -> {
            if (!sign().body().equals(signature)) {
                throw new IllegalStateException("Signing broke during the rotation");
            }
            assertThat(sql("select distinct master_version from sealed_key")).containsExactly("" + version);
        });
        around.keyring().keepOnlyCurrent();
        inParallel(10, thread -> {
            for (int i = 0; i < 30; i++) {
                assertThat(sign().ok()).isEqualTo(signature);
            }
            return wallet("sponsored");
        });

        assertThat(proxy.requests()).hasSize(1);
        assertThat(health().at("/checks/0/data/version " + version).asText()).isEqualTo("confirmed");
        assertThat(User.get("/q/metrics"))
                .contains(
                        "keystead_kms_calls_seconds_count{kms=\"vault\",outcome=\"ok\"} 1",
                        "keystead_master_keys_unconfirmed 0");
    }

    private void signingOutlastsAnOutageUntilTheKeyIsForgotten(KmsProxy proxy, int version) {
        int before = proxy.requests().size();
        proxy.hang();
        Waiting.until(() -> assertThat(proxy.requests()).hasSizeGreaterThan(before));
        assertThat(sign().ok()).isEqualTo(signature);

        Waiting.until(() -> assertThat(
                        health().at("/checks/0/data/version " + version).asText())
                .isEqualTo("forgotten: Vault did not answer within 500 ms"));
        assertThat(health().path("status").asText()).isEqualTo("DOWN");
        assertThat(User.get("/q/metrics"))
                .contains("keystead_master_keys_unconfirmed 1", "keystead_master_keys_forgotten 1");
        User.send(User.request("/q/health/ready")).ok();
        User.send(User.request("/q/health/live")).ok();
        String audited = "select count(*) from audit_record where kind = 'message'";
        List<String> before503 = sql(audited);
        sign().refused(503, 7307, "NETWORK_ERROR");
        assertThat(sql(audited)).isEqualTo(before503);
        User.of("sponsored").call("CreateWallet", Map.of("type", "ethereum")).refused(503, 7307, "NETWORK_ERROR");
    }

    private void aPaymentWaitsForTheKey(KmsProxy proxy) {
        Payment payment = wallet.pay("native", payee, 7);
        Waiting.until(() -> assertThat(payment.status().ok().path("waitingFor").asText())
                .contains("a part of this server that did not answer"));
        assertThat(sql("select id from audit_record where txn_id = ?", payment.id()))
                .isEmpty();
        assertThat(chain.wei(payee)).isZero();

        proxy.pass();

        payment.lands();
        assertThat(chain.wei(payee)).isEqualTo(7);
        assertThat(health().path("status").asText()).isEqualTo("UP");
    }

    private Reply sign() {
        return wallet.call("SignMessage", "message", "x");
    }

    private static JsonNode health() {
        return User.send(User.request("/q/health/well")).body();
    }
}
