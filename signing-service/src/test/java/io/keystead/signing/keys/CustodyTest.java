package io.keystead.signing.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.platform.config.Family;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.support.KeyringOnDisk;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CustodyTest extends ServiceTest {
    @Inject
    Pool database;

    @Inject
    MasterKeys masterKeys;

    @Inject
    KeySigner signer;

    @Test
    void aSealedKeyMovedToAnotherWalletDoesNotOpen() {
        TestWallet victim = wallet("sponsored");
        TestWallet thief = wallet("sponsored");
        TestWallet reassigned = wallet("sponsored");
        TestWallet keeper = wallet("sponsored");
        String copy = """
                update sealed_key set (master_version, wrapped_data_key, ciphertext) =
                    (select master_version, wrapped_data_key, ciphertext from sealed_key where id = ?)
                where id = ?""";

        sql(copy, thief.id(), keeper.id());
        sql(copy, victim.id(), thief.id());
        sql(
                "update wallet set user_id = ? where id = ?",
                thief.user().caller().userId().toString(),
                reassigned.id());

        thief.call("SignMessage", "message", "x").refused(500, 7101, "UNKNOWN");
        reassigned.as(thief.user()).call("SignMessage", "message", "x").refused(500, 7101, "UNKNOWN");
        for (TestWallet damaged : List.of(thief, keeper)) {
            sql("delete from wallet where id = ?", damaged.id());
            sql("delete from sealed_key where id = ?", damaged.id());
        }
    }

    @Test
    void aKeyOfAnotherAddressSignsNothingBeforeOrAfterTheRightOneHas() {
        byte[] key = Secp256k1.newPrivateKey();
        byte[] another = Secp256k1.newPrivateKey();
        var identity = new KeyIdentity(
                UUID.randomUUID(),
                new Owner.Relayer(),
                Family.ETHEREUM,
                Secp256k1.address(key).toString());

        assertThatThrownBy(() -> sealAndSign(identity, another)).hasMessageContaining("is not that of its address");
        assertThat(sealAndSign(identity, key)).isEqualTo(Secp256k1.sign(new byte[32], key));
        assertThatThrownBy(() -> sealAndSign(identity, another)).hasMessage("A new signature is not its signer's");
    }

    @Test
    void rotationIntoAnHsmAndBackRewrapsWhileSigningGoesOn() throws Exception {
        KeyringFile.Pkcs11 token = SoftHsm.token();

        rotate("pkcs11: " + Json.text(token));
        wallet("sponsored").call("SignMessage", "message", "x").ok();
        rotate(KeyringOnDisk.randomKey());
    }

    @Test
    void rotationRewrapsWhileSigningGoesOn() {
        rotate(KeyringOnDisk.randomKey());
    }

    @Test
    void aKeyringThatIsNotThisDatabasesIsRefusedAndLeavesNoTrace() {
        wallet("sponsored");
        int current = Integer.parseInt(
                sql("select max(master_version) from sealed_key").get(0));

        assertThatThrownBy(() -> KeyringCheck.require(database, KeyringTest.keyring(current))
                        .await()
                        .indefinitely())
                .hasMessage("Master key %d in the keyring is not the one that this database was sealed with.", current);
        assertThatThrownBy(() -> KeyringCheck.require(database, KeyringTest.keyring(99))
                        .await()
                        .indefinitely())
                .hasMessageContaining("lacks master key " + current);
        assertThat(sql("select version from master_key_check")).doesNotContain("99");
    }

    private Signature sealAndSign(KeyIdentity identity, byte[] key) {
        return masterKeys
                .use(keyring -> keyring.seal(identity, key))
                .chain(stored -> signer.sign(identity, stored, KeyRole.ACCOUNT, new byte[32]))
                .map(Signature::parse)
                .await()
                .indefinitely();
    }

    private void rotate(String entry) {
        TestWallet wallet = wallet("sponsored");
        JsonNode signature = wallet.call("SignMessage", "message", "x").ok();

        int version = around.keyring().rotateTo(entry);

        Waiting.until(() -> {
            JsonNode again = wallet.call("SignMessage", "message", "x").body();
            if (!again.equals(signature)) {
                throw new IllegalStateException("Signing broke during the rotation: " + again);
            }
            assertThat(sql("select distinct master_version from sealed_key")).containsExactly("" + version);
        });
        around.keyring().keepOnlyCurrent();
        assertThat(wallet.call("SignMessage", "message", "x").ok()).isEqualTo(signature);
        assertThat(User.get("/q/metrics"))
                .contains("keystead_master_key_current " + version, "keystead_keys_to_rewrap");
    }
}
