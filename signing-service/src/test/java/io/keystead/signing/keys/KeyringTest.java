package io.keystead.signing.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Secret;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

class KeyringTest {
    private static final UUID ID = new UUID(1, 2);
    private static final UUID USER = new UUID(3, 4);
    private static final KeyIdentity IDENTITY =
            new KeyIdentity(ID, new Owner.User("app", USER), Family.ETHEREUM, "0xAb");
    private final byte[] privateKey = Secp256k1.newPrivateKey();

    static Keyring keyring(int version) {
        return keyring(new KeyringFile(version, List.of(entry(version, Secp256k1.newPrivateKey()))), true);
    }

    static Keyring keyring(KeyringFile file, boolean production) {
        return new Keyring(file, production, (version, entry) -> {
            throw new AssertionError("This keyring needs no KMS");
        });
    }

    /** Pins the stored format: it is opened here from its description alone, by Bouncy Castle. */
    @Test
    void aSealedKeyIsTwoLayersOfAesGcm() throws Exception {
        byte[] master = Secp256k1.newPrivateKey();

        SealedKey stored =
                keyring(new KeyringFile(1, List.of(entry(1, master))), true).seal(IDENTITY, privateKey);

        byte[] dataKey = decrypt(master, stored.wrappedDataKey, "keystead-data-key-1|" + ID);
        assertThat(decrypt(dataKey, stored.ciphertext, "keystead-key-1|" + ID + "|app|" + USER + "|ethereum|0xAb"))
                .isEqualTo(privateKey);
    }

    @Test
    void aKeyOpensUnderNoOtherIdentity() throws Exception {
        Keyring keyring = keyring(1);
        SealedKey stored = keyring.seal(IDENTITY, privateKey);

        assertThat(List.of(
                        new KeyIdentity(USER, new Owner.User("app", USER), Family.ETHEREUM, "0xAb"),
                        new KeyIdentity(ID, new Owner.User("other", USER), Family.ETHEREUM, "0xAb"),
                        new KeyIdentity(ID, new Owner.User("app", ID), Family.ETHEREUM, "0xAb"),
                        new KeyIdentity(ID, new Owner.Relayer(), Family.ETHEREUM, "0xAb"),
                        new KeyIdentity(ID, new Owner.Project("app"), Family.ETHEREUM, "0xAb"),
                        new KeyIdentity(ID, new Owner.User("app", USER), Family.STARKNET, "0xAb"),
                        new KeyIdentity(ID, new Owner.User("app", USER), Family.ETHEREUM, "0xCd")))
                .allSatisfy(other -> assertThatThrownBy(() -> keyring.open(other, stored))
                        .isInstanceOf(GeneralSecurityException.class));
    }

    @Test
    void aRewrappedKeyOpensWithoutTheOldMaster() throws Exception {
        KeyringFile.Entry old = entry(1, Secp256k1.newPrivateKey());
        KeyringFile.Entry next = entry(2, Secp256k1.newPrivateKey());
        SealedKey stored = keyring(new KeyringFile(1, List.of(old)), true).seal(IDENTITY, privateKey);

        SealedKey moved = keyring(new KeyringFile(2, List.of(old, next)), true).rewrap(stored);

        assertThat(keyring(new KeyringFile(2, List.of(next)), true).open(IDENTITY, moved))
                .isEqualTo(privateKey);
    }

    @Test
    void productionRefusesWeakMasterKeys() {
        for (byte[] weak : List.of(new byte[32], "correct horse battery staple 123".getBytes(UTF_8))) {
            assertThatThrownBy(() -> keyring(new KeyringFile(1, List.of(entry(1, weak))), true))
                    .hasMessageContaining("development key");
        }
        assertThatThrownBy(() -> keyring(new KeyringFile(1, List.of(entry(1, new byte[16]))), false))
                .hasMessageContaining("must be 32 bytes");
    }

    private static KeyringFile.Entry entry(int version, byte[] key) {
        return new KeyringFile.Entry(version, new Secret(Base64.getEncoder().encodeToString(key)), null, null, null);
    }

    private static byte[] decrypt(byte[] key, byte[] sealedBytes, String context) throws Exception {
        Cipher cipher =
                Cipher.getInstance("AES/GCM/NoPadding", new org.bouncycastle.jce.provider.BouncyCastleProvider());
        cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, sealedBytes, 0, 12));
        cipher.updateAAD(context.getBytes(UTF_8));
        return cipher.doFinal(sealedBytes, 12, sealedBytes.length - 12);
    }
}
