package io.keystead.signing.keys;

import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentAccount;
import io.keystead.starknet.crypto.StarkKeys;
import io.keystead.starknet.crypto.StarkSignature;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A Starknet account's secret, as it is sealed and exported: the owner's 32 bytes, and then the guardian's. */
final class StarknetKeyPair {
    private static final int KEY_LENGTH = 32;

    private StarknetKeyPair() {}

    static byte[] create() {
        byte[] pair = new byte[2 * KEY_LENGTH];
        for (int start = 0; start < pair.length; start += KEY_LENGTH) {
            byte[] key = StarkKeys.newPrivateKey();
            System.arraycopy(key, 0, pair, start, KEY_LENGTH);
            Arrays.fill(key, (byte) 0);
        }
        return pair;
    }

    static ArgentAccount account(Felt classHash, byte[] pair) {
        return new ArgentAccount(classHash, use(pair, 0, StarkKeys::publicKey), use(pair, 1, StarkKeys::publicKey));
    }

    static List<Felt> sign(Felt hash, byte[] pair) {
        return ArgentAccount.signature(use(pair, 0, key -> StarkKeys.sign(hash, key)), signAsGuardian(hash, pair));
    }

    static StarkSignature signAsGuardian(Felt hash, byte[] pair) {
        return use(pair, 1, key -> StarkKeys.sign(hash, key));
    }

    private static <T> T use(byte[] pair, int position, Function<byte[], T> use) {
        byte[] key = Arrays.copyOfRange(pair, position * KEY_LENGTH, (position + 1) * KEY_LENGTH);
        try {
            return use.apply(key);
        } finally {
            Arrays.fill(key, (byte) 0);
        }
    }
}
