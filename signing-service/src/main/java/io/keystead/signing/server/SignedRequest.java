package io.keystead.signing.server;

import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.signing.wallets.OwnerKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A request that carries signatures. Each key is checked once, however many wallets the request acts with. */
public final class SignedRequest {
    static final String HEADER = "privy-authorization-signature";
    private static final int MAX_SIGNATURES = 20;
    private static final int MAX_SIGNATURE_LENGTH = 200;

    private final byte[] digest;
    private final Instant expiry;
    private final List<byte[]> signatures;
    private final Map<OwnerKey, Boolean> checked = new ConcurrentHashMap<>();

    SignedRequest(ServerCaller caller, String header, Instant expiry, byte[] body) {
        List<String> written = Stream.of(header.split(",", -1))
                .map(String::strip)
                .filter(signature -> !signature.isEmpty())
                .toList();
        if (written.size() > MAX_SIGNATURES) {
            throw ApiException.invalid(HEADER, "holds more than " + MAX_SIGNATURES + " signatures");
        }
        this.signatures = written.stream().map(SignedRequest::decode).toList();
        this.digest = Sha256.of(SignedPayload.of(caller, body));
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
        return checked.computeIfAbsent(
                key, unchecked -> signatures.stream().anyMatch(signature -> key.signed(digest, signature)));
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
