package io.keystead.signing.server.wallets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An owner's key, which signs with the JDK's cryptography and not with the service's. */
record OwnerKeyPair(KeyPair pair) {
    /** For maps of ASCII text and small integers, sorted keys are all that RFC 8785 asks. */
    private static final ObjectWriter SORTED = Json.MAPPER.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    private static final AtomicLong REQUESTS = new AtomicLong();

    static OwnerKeyPair create() {
        return on("secp256r1");
    }

    static OwnerKeyPair on(String curve) {
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec(curve));
            return new OwnerKeyPair(generator.generateKeyPair());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    String publicKey() {
        return Base64.getEncoder().encodeToString(pair.getPublic().getEncoded());
    }

    String compressedPem() {
        byte[] der = pair.getPublic().getEncoded();
        String hex = "3039301306072a8648ce3d020106082a8648ce3d030107032200" + ((der[90] & 1) == 0 ? "02" : "03")
                + HexFormat.of().formatHex(Arrays.copyOfRange(der, 27, 59));
        return "-----BEGIN PUBLIC KEY-----\n"
                + Base64.getMimeEncoder().encodeToString(HexFormat.of().parseHex(hex)) + "\n-----END PUBLIC KEY-----\n";
    }

    /** A request as it went over the wire, which can be sent again, or with one part changed. */
    record Captured(ServerKey key, String method, String path, Object body, String expiry, String signatures) {
        static Captured of(ServerKey key, String method, String path, Object body) {
            long expiry = System.currentTimeMillis() + 600_000 + 1000 * REQUESTS.incrementAndGet();
            return new Captured(key, method, path, body, Long.toString(expiry), "");
        }

        Captured expiring(String other) {
            return new Captured(key, method, path, body, other, signatures);
        }

        Captured to(String otherPath, Object otherBody) {
            return new Captured(key, method, otherPath, otherBody, expiry, signatures);
        }

        Captured signedBy(OwnerKeyPair... owners) {
            return signedWithKey(null, owners);
        }

        Captured signedWithKey(String idempotencyKey, OwnerKeyPair... owners) {
            var headers = new HashMap<>(Map.of("privy-app-id", key.project(), "privy-request-expiry", expiry));
            if (idempotencyKey != null) {
                headers.put("privy-idempotency-key", idempotencyKey);
            }
            Map<String, Object> payload = Map.of(
                    "version", 1, "method", method, "url", url(), "body", body == null ? "" : body, "headers", headers);
            String all = Stream.of(owners).map(owner -> owner.sign(payload)).collect(Collectors.joining(","));
            return new Captured(key, method, path, body, expiry, all);
        }

        Reply send() {
            return attempt(0);
        }

        Reply attempt(int retryCount) {
            return send(retryCount, null);
        }

        Reply send(int retryCount, String idempotencyKey) {
            return key.send(
                    new ServerCaller.Request(
                            method,
                            url(),
                            key.project(),
                            idempotencyKey,
                            expiry,
                            signatures,
                            Integer.toString(retryCount)),
                    body == null ? "" : Json.text(body));
        }

        private String url() {
            return ServerKey.request(method, path, null).url();
        }
    }

    private String sign(Map<String, Object> payload) {
        try {
            Signature signer = Signature.getInstance("SHA256withECDSA");
            signer.initSign(pair.getPrivate());
            signer.update(SORTED.writeValueAsString(payload).getBytes(UTF_8));
            return Base64.getEncoder().encodeToString(signer.sign());
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
