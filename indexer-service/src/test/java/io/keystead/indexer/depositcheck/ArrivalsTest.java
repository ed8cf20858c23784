package io.keystead.indexer.depositcheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrivalsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # before, after, announced, left, verified, arrived
            5,  105, 100,   0, false, 100
            5,  104, 100,   0, false,  99
            5,    5, 100,   0, true,    0
            5,  900, 100,   0, true,  100
            50,   0, 100,   0, true,    0
            0,    0, 100, 100, true,  100
            0,    0, 100, 100, false,   0
            80,  60,  30,  50, false,  30
            """)
    void whatArrivedIsTheChangeInBalanceAndNeverMoreThanWasAnnounced(
            BigInteger before,
            BigInteger after,
            BigInteger announced,
            BigInteger left,
            boolean verified,
            BigInteger arrived) {
        assertThat(Arrivals.total(before, after, announced, left, verified)).isEqualTo(arrived);
    }

    @Property(tries = 2000, seed = "1")
    void thePartsAddUpExactlyAndEachIsWithinOneUnitOfItsShare(@ForAll Random dice) {
        List<BigInteger> announced = Stream.generate(
                        () -> new BigInteger(1 + dice.nextInt(255), dice).add(BigInteger.ONE))
                .limit(1 + dice.nextInt(6))
                .toList();
        BigInteger sum = announced.stream().reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger total = new BigInteger(300, dice).mod(sum.add(BigInteger.ONE));

        List<BigInteger> parts = Arrivals.divide(total, announced);

        assertThat(parts.stream().reduce(BigInteger.ZERO, BigInteger::add)).isEqualTo(total);
        for (int i = 0; i < parts.size(); i++) {
            BigInteger share = announced.get(i).multiply(total).divide(sum);
            assertThat(parts.get(i)).isBetween(share, share.add(BigInteger.ONE).min(announced.get(i)));
        }
    }

    /** Consumers store ids, so this must never change. The hash is from {@code cast keccak}. */
    @Test
    void aDepositsIdIsFixed() {
        Id hash = Id.ofHex("0x" + "11".repeat(32));
        Id wallet = Id.ofHex("0x" + "22".repeat(20));
        var transfer = new Transfer(
                new Transfer.Origin(7, hash, 0, hash, 3, 9),
                0,
                Transfer.NATIVE,
                TokenStandard.ERC20,
                null,
                wallet,
                BigInteger.ZERO,
                BigInteger.TEN);

        assertThat(new Credit(transfer, 1, BigInteger.TEN).id("1")).hasToString("627e9f2c-84e2-8f5d-83dd-6eb227e6d7f7");
    }
}
