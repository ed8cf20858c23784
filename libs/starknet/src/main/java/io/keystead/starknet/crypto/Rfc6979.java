package io.keystead.starknet.crypto;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The nonces of RFC 6979 section 3.2, with HMAC-SHA-256. Bouncy Castle's would pass the secrets through BigInteger. */
final class Rfc6979 {
    private static final String HMAC = "HmacSHA256";

    private byte[] key = new byte[Limbs.BYTES];
    private byte[] value = new byte[Limbs.BYTES];
    private boolean started;

    Rfc6979(byte[] privateKey, byte[] hash) {
        Arrays.fill(value, (byte) 1);
        reseed(0, privateKey, hash);
        reseed(1, privateKey, hash);
    }

    /**
     * The next nonce. The loop's timing shows only that a candidate was out of range, which reveals nothing about the
     * one returned.
     */
    long[] next() {
        while (true) {
            if (started) {
                reseed(0);
            }
            started = true;
            value = mac(value);
            long[] candidate = Limbs.of(value);
            for (int i = 0; i < Limbs.COUNT; i++) {
                long above = i + 1 < Limbs.COUNT ? candidate[i + 1] : 0;
                candidate[i] = (candidate[i] >>> 4 | above << (Limbs.BITS - 4)) & Limbs.MASK;
            }
            if (Scalars.isValid(candidate)) {
                return candidate;
            }
        }
    }

    private void reseed(int separator, byte[]... seed) {
        key = mac(Stream.concat(Stream.of(value, new byte[] {(byte) separator}), Stream.of(seed))
                .toArray(byte[][]::new));
        value = mac(value);
    }

    private byte[] mac(byte[]... parts) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            for (byte[] part : parts) {
                mac.update(part);
            }
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
