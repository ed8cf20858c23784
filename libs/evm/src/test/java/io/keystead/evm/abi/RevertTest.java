package io.keystead.evm.abi;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Revert.Kind;
import io.keystead.evm.testing.Samples;
import io.keystead.evm.testing.Viem;
import io.keystead.testbed.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevertTest {
    private static final Address HOLDER = Address.parse("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ERC20: transfer amount exceeds balance      | INSUFFICIENT_BALANCE | too few tokens to send
            ERC20: burn amount exceeds balance          | INSUFFICIENT_BALANCE | too few tokens to burn
            Dai/insufficient-balance                    | INSUFFICIENT_BALANCE | too few tokens
            u256_sub Overflow                           | INSUFFICIENT_BALANCE | fees included
            u256_add Overflow                           | OTHER    | too large
            ERC20: insufficient allowance               | OTHER    | needs an approval first
            UniswapV2Router: INSUFFICIENT_OUTPUT_AMOUNT | SLIPPAGE | price moved
            Too little received                         | SLIPPAGE | price moved
            argent/multicall-failed                     | OTHER    | one call of the batch
            argent/multicall-failed, u256_sub Overflow  | INSUFFICIENT_BALANCE | too few tokens
            argent/invalid-signature                    | OTHER    | refused the signature
            argent/invalid-timestamp                    | OTHER    | time window
            assert_not_zero                             | OTHER    | was zero
            Contract not found                          | OTHER    | no such contract
            UNAUTHORIZED                                | OTHER    | may not do this
            invalid nonce                               | OTHER    | try again
            dusty-collateral-balance                    | OTHER    | collateral is below
            dusty-debt-balance                          | OTHER    | debt is below
            Sale closed at 100%s, 売り切れ              | OTHER    | the contract said
            """)
    void aReasonIsExplainedAndKept(String reason, Kind kind, String meaning) {
        Revert revert = Revert.decode(Viem.callData("Error(string)", reason));

        assertThat(revert.kind()).isEqualTo(kind);
        assertThat(revert.explanation()).contains(meaning, reason);
        assertThat(revert.raw()).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "1, assertion",
        "17, below zero",
        "18, divided by zero",
        "50, out of range",
        "4294967297, code 0x100000001"
    })
    void aPanicIsExplained(long code, String meaning) {
        assertThat(Revert.decode(Viem.callData("Panic(uint256)", code)).explanation())
                .contains(meaning);
    }

    @Test
    void everyErrorOfOpenZeppelinsErc6093InterfaceIsExplainedWithItsValues() throws IOException {
        String source = Files.readString(
                Folders.repositoryRoot().resolve("node_modules/@openzeppelin/contracts/interfaces/draft-IERC6093.sol"));
        List<String> errors = Pattern.compile("error (ERC\\w+\\(.*\\));")
                .matcher(source)
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(errors).hasSize(21).allSatisfy(error -> {
            String[] values = Pattern.compile("[(,] ?(\\w+)")
                    .matcher(error)
                    .results()
                    .map(type -> type.group(1).equals("address") ? HOLDER.toString() : "" + 1000 * type.start())
                    .toArray(String[]::new);
            Revert revert = Revert.decode(Viem.callData(error, (Object[]) values));

            assertThat(revert.explanation()).contains(values);
            assertThat(revert.kind() == Kind.INSUFFICIENT_BALANCE).isEqualTo(error.contains("InsufficientBalance"));
        });
    }

    @Test
    void anUnknownErrorIsPassedOn() {
        assertThat(Revert.decode(Bytes.parse("0xdeadbeef01")))
                .isEqualTo(new Revert("the contract gave the error 0xdeadbeef", Kind.OTHER, "0xdeadbeef01"));
        assertThat(Revert.decode(Bytes.EMPTY).explanation()).isEqualTo("the contract gave no reason");
    }

    @Test
    void aReasonThatWasCutShortIsStillRead() {
        Bytes data = Viem.callData("Error(string)", "line\none\0\u202e" + "x".repeat(1000));

        assertThat(Revert.decode(data.slice(0, 512)).raw())
                .startsWith("line onexxx")
                .endsWith("…")
                .hasSize(256);
    }

    @Property(tries = 1000, seed = "1")
    void anyDataGivesOneBoundedLine(@ForAll Random random) {
        Samples samples = new Samples(random);
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.writeBytes(Bytes.parse(samples.oneOf(List.of("", "08c379a0", "4e487b71", "e450d38c")))
                .toArray());
        for (int i = samples.oneOf(List.of(0, 1, 2, 3, 3, 40)); i > 0; i--) {
            data.writeBytes(random.nextBoolean() ? Words.of(32) : Words.of(samples.unsigned(256)));
        }
        data.writeBytes(samples.bytes(samples.oneOf(List.of(0, 0, 3))).toArray());
        Revert revert = Revert.decode(Bytes.of(data.toByteArray()));

        assertThat(revert.explanation()).hasSizeBetween(1, 600).doesNotContainPattern("\\p{Cc}");
        assertThat(revert.raw()).hasSizeLessThan(1030).doesNotContainPattern("\\p{Cc}");
    }
}
