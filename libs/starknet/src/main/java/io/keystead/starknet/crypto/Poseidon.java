package io.keystead.starknet.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.keystead.starknet.Felt;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.IntStream;

/** Starknet's Poseidon hash: the Hades permutation of three felts, with cubing as its S-box. */
public final class Poseidon {
    private static final int OUTER_FULL_ROUNDS = 4;
    private static final int ROUNDS = 91;
    private static final Fp TWO = Fp.of(BigInteger.TWO);
    private static final Fp[] KEYS =
            IntStream.range(0, 3 * ROUNDS).mapToObj(Poseidon::roundKey).toArray(Fp[]::new);

    private Poseidon() {}

    private record State(Fp a, Fp b, Fp c) {}

    /** Not the same as {@link #hashAll} of the two. */
    public static Felt hash(Felt first, Felt second) {
        return permute(Fp.of(first.value()), Fp.of(second.value()), TWO).a.toFelt();
    }

    /** The sponge, which pads with a one and then a zero if need be. */
    public static Felt hashAll(List<Felt> items) {
        var state = new State(Fp.ZERO, Fp.ZERO, Fp.ZERO);
        for (int i = 0; i <= items.size(); i += 2) {
            state = permute(state.a.plus(padded(items, i)), state.b.plus(padded(items, i + 1)), state.c);
        }
        return state.a.toFelt();
    }

    private static Fp padded(List<Felt> items, int index) {
        if (index < items.size()) {
            return Fp.of(items.get(index).value());
        }
        return index == items.size() ? Fp.ONE : Fp.ZERO;
    }

    /** Each round's keys are added as the round before it mixes. */
    private static State permute(Fp first, Fp second, Fp third) {
        Fp a = first.plus(KEYS[0]);
        Fp b = second.plus(KEYS[1]);
        Fp c = third.plus(KEYS[2]);
        for (int round = 0; round < ROUNDS; round++) {
            if (round < OUTER_FULL_ROUNDS || round >= ROUNDS - OUTER_FULL_ROUNDS) {
                a = a.squared().times(a);
                b = b.squared().times(b);
            }
            c = c.squared().times(c);
            Fp total = Fp.sum(1, a, 1, b, 1, c);
            a = Fp.sum(1, total, 2, a, 1, key(round + 1, 0));
            b = Fp.sum(1, total, -2, b, 1, key(round + 1, 1));
            c = Fp.sum(1, total, -3, c, 1, key(round + 1, 2));
        }
        return new State(a, b, c);
    }

    private static Fp key(int round, int position) {
        return round == ROUNDS ? Fp.ZERO : KEYS[3 * round + position];
    }

    private static Fp roundKey(int index) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(("Hades" + index).getBytes(US_ASCII));
            return Fp.of(new BigInteger(1, hash).mod(Felt.PRIME));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
