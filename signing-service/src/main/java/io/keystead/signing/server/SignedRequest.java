package io.keystead.signing.server;

import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.signing.wallets.OwnerKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A request that carries signatures. The work of checking them does not grow with the keys that it is checked against. */
public final class SignedRequest {
    static final String HEADER = "privy-authorization-signature";
    private static final int MAX_SIGNATURES = 20;
    private static final int MAX_SIGNATURE_LENGTH = 200;

    private final byte[] digest;
    private final Instant expiry;
    private final Map<OwnerKey, byte[]> signatures = new HashMap<>();
    private final Map<OwnerKey, Boolean> checked = new ConcurrentHashMap<>();

    SignedRequest(ServerCaller caller, String header, Instant expiry, byte[] body) {
        List<String> written = Stream.of(header.split(",", -1))
                .map(String::strip)
                .filter(signature -> !signature.isEmpty())
                .toList();
        if (written.size() > MAX_SIGNATURES) {
            throw ApiException.invalid(HEADER, "holds more than " + MAX_SIGNATURES + " signatures");
        }
        this.digest = Sha256.of(SignedPayload.of(caller, body));
        for (String text : written) {
            byte[] signature = decode(text);
            OwnerKey.possibleSigners(digest, signature).forEach(key -> signatures.put(key, signature));
        }
        this.expiry = expiry;
    }

    /** Names the request by what is signed. The signatures are no part of it, as anyone can turn one into another. */
    public byte[] digest() {
        return digest.clone();
    }

    Instant expiry() {
        return expiry;
    }

    boolean isSignedBy(OwnerKey key) {
        byte[] signature = signatures.get(key);
        return signature != null && checked.computeIfAbsent(key, unchecked -> key.signed(digest, signature));
    }

    private static byte[] decode(String signature) {
        if (signature.length() > MAX_SIGNATURE_LENGTH) {
            throw malformed();
        }
        try {
            return Base64.getDecoder().decode(signature.replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException notBase64) {
            throw malformed();
        }
    }

    private static ApiException malformed() {
        return ApiException.invalid(HEADER, "must list DER signatures in base64, with commas between them");
    }
}
