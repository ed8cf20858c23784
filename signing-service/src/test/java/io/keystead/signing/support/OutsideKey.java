package io.keystead.signing.support;

import com.google.crypto.tink.AccessesPartialKey;
import com.google.crypto.tink.HybridEncrypt;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.hybrid.HpkeParameters;
import com.google.crypto.tink.hybrid.HpkePublicKey;
import com.google.crypto.tink.hybrid.HybridConfig;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.json.Json;
import io.keystead.platform.serverapi.UserImports;
import io.keystead.testbed.ServiceResource;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A secret that was made elsewhere. It is encrypted with Tink, while the service decrypts with Bouncy Castle. */
public record OutsideKey(Bytes secret, String address) {

    public static OutsideKey random() {
        byte[] key = Secp256k1.newPrivateKey();
        return new OutsideKey(Bytes.of(key), Secp256k1.address(key).toString());
    }

    public static String importKeyOf(ServerKey key) {
        return key.post("/v1/wallets/import/init", Map.of())
                .ok()
                .get("encryption_public_key")
                .asText();
    }

    /** Asks as auth-service does for users' wallets. */
    public static Reply importRows(ServerKey key, boolean dryRun, List<?> rows) {
        Object body = Map.of("projectId", key.project(), "keyId", key.id(), "dryRun", dryRun, "rows", rows);
        return User.send(User.request(UserImports.PATH)
                .header("Keystead-Caller-Secret", ServiceResource.AUTH_CALLER_SECRET)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.text(body))));
    }

    public Map<String, Object> row(ServerKey key, User user, boolean hasSignedIn) {
        return Map.of(
                "userId",
                user.caller().userId(),
                "hasSignedIn",
                hasSignedIn,
                "request",
                Map.of("wallet", encrypted(key)));
    }

    public TestWallet importFor(User user, Chain chain) {
        ServerKey key = ServerKey.of(user.caller().projectId());
        String id = importRows(key, false, List.of(row(key, user, false)))
                .ok()
                .requiredAt("/results/0/wallet/id")
                .asText();
        return new TestWallet(user, chain, id, address);
    }

    /** The field {@code wallet} of a request, which the caller may change. */
    public Map<String, Object> encrypted(ServerKey key) {
        byte[] sealed = seal(Base64.getDecoder().decode(importKeyOf(key)));
        Base64.Encoder base64 = Base64.getEncoder();
        return new HashMap<>(Map.of(
                "address", address,
                "encapsulated_key", base64.encodeToString(Arrays.copyOf(sealed, 65)),
                "ciphertext", base64.encodeToString(Arrays.copyOfRange(sealed, 65, sealed.length))));
    }

    @AccessesPartialKey
    private byte[] seal(byte[] point) {
        try {
            HybridConfig.register();
            HpkeParameters suite = HpkeParameters.builder()
                    .setKemId(HpkeParameters.KemId.DHKEM_P256_HKDF_SHA256)
                    .setKdfId(HpkeParameters.KdfId.HKDF_SHA256)
                    .setAeadId(HpkeParameters.AeadId.CHACHA20_POLY1305)
                    .setVariant(HpkeParameters.Variant.NO_PREFIX)
                    .build();
            var recipient = HpkePublicKey.create(suite, com.google.crypto.tink.util.Bytes.copyFrom(point), null);
            return KeysetHandle.newBuilder()
                    .addEntry(KeysetHandle.importKey(recipient).withRandomId().makePrimary())
                    .build()
                    .getPrimitive(RegistryConfiguration.get(), HybridEncrypt.class)
                    .encrypt(secret.toArray(), new byte[0]);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
