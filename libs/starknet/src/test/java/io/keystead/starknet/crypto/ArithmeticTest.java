package io.keystead.starknet.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.starknet.Felt;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The limbs against BigInteger, with numbers near the edges where carries go wrong. */
class ArithmeticTest {
    private static final BigInteger P = Felt.PRIME;
    private static final BigInteger N = Scalars.ORDER;

    @Provide
    Arbitrary<BigInteger> numbers() {
        Arbitrary<BigInteger> nearAPowerOfTwo = Combinators.combine(
                        Arbitraries.integers().between(0, 252),
                        Arbitraries.integers().between(-2, 2))
                .as((bit, offset) -> BigInteger.ONE.shiftLeft(bit).add(BigInteger.valueOf(offset)));
        Arbitrary<BigInteger> any = Arbitraries.randoms().map(dice -> new BigInteger(256, dice));
        return Arbitraries.oneOf(nearAPowerOfTwo, nearAPowerOfTwo.map(BigInteger::negate), any);
    }

    @Property(tries = 3000, seed = "1")
    void theFieldAgreesThroughAChainOfUnreducedResults(
            @ForAll("numbers") BigInteger a,
            @ForAll("numbers") BigInteger b,
            @ForAll @IntRange(min = -8, max = 8) int i,
            @ForAll @IntRange(min = -8, max = 8) int j) {
        Fp x = Fp.of(a.mod(P));
        Fp y = Fp.of(b.mod(P));
        BigInteger expectedX = a;
        BigInteger expectedY = b;
        for (int round = 0; round < 4; round++) {
            x = Fp.sum(i, x, j, y, i, x);
            y = y.times(x);
            expectedX = expectedX
                    .multiply(BigInteger.valueOf(2L * i))
                    .add(expectedY.multiply(BigInteger.valueOf(j)))
                    .mod(P);
            expectedY = expectedY.multiply(expectedX).mod(P);
            assertThat(List.of(x.toFelt().value(), y.toFelt().value())).containsExactly(expectedX, expectedY);
        }
        assertThat(x.minus(x).isZero()).isTrue();
    }

    @Property(tries = 300, seed = "1")
    void inversesAndSquaresAgree(@ForAll("numbers") BigInteger number) {
        BigInteger a = number.mod(P);

        assertThat(Fp.of(a).inverse().toFelt().value()).isEqualTo(a.modPow(P.subtract(BigInteger.TWO), P));
        assertThat(Fp.of(a).isNonZeroSquare())
                .isEqualTo(a.modPow(P.shiftRight(1), P).equals(BigInteger.ONE));
    }

    @Property(tries = 500, seed = "1")
    void scalarsAgree(@ForAll("numbers") BigInteger a, @ForAll("numbers") BigInteger b) {
        long[] x = Limbs.of(a.mod(N));
        long[] y = Limbs.of(b.mod(N));

        assertThat(Scalars.plus(x, y)).isEqualTo(Limbs.of(a.add(b).mod(N)));
        assertThat(Scalars.times(x, y)).isEqualTo(Limbs.of(a.multiply(b).mod(N)));
        assertThat(Scalars.dividedBy(x, y))
                .isEqualTo(Limbs.of(
                        a.multiply(b.modPow(N.subtract(BigInteger.TWO), N)).mod(N)));
    }
}
