package io.keystead.starknet.node;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CairoErrorTest {
    private static final String FAILED = Felt.ofText("ENTRYPOINT_FAILED") + " ('ENTRYPOINT_FAILED')";
    private static final String MULTICALL = Felt.ofText("argent/multicall-failed") + " ('argent/multicall-failed')";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u256_sub Overflow | too few tokens, fees included
            u256_add Overflow | amount is too large
            ERC20: transfer amount exceeds balance | too few tokens to send
            ERC20: burn amount exceeds balance | too few tokens to burn
            ERC20: insufficient allowance | needs an approval first
            argent/multicall-failed | one of its calls failed
            argent/invalid-signature | refused the signature
            is_valid_signature | refused the signature
            argent/invalid-timestamp | time window has passed
            assert_not_zero | value was zero
            Contract not found | no such contract
            UNAUTHORIZED | may not do this
            Invalid nonce | try again
            dusty-collateral-balance | collateral is below
            dusty-debt-balance | debt is below
            """)
    void eachKnownPatternIsExplainedHoweverItArrives(String words, String meaning) {
        String felts = words.length() > Felt.MAX_TEXT_LENGTH
                ? byteArray(words)
                : Felt.ofText(words).toString();

        for (String text :
                List.of(words, felts, "(%s, 0x0 (''), %s, %s)".formatted(MULTICALL, felts, FAILED), byteArray(words))) {
            assertThat(CairoError.of(text).meaning()).as(text).contains(meaning);
        }
    }

    @Test
    void theInnermostOfNestedErrorsCountsAndAnUnknownOneIsPassedOnDecoded() throws Exception {
        JsonNode data = Vectors.JSON.readTree("""
                {"transaction_index": 0, "execution_error": {"contract_address": "0x1", "selector": "0x6e6f6e6365", "error":
                  {"contract_address": "0x2", "error": "(%s, 0x1, %s, %s)"}}}""".formatted(MULTICALL, Felt.ofText("Pool is closed"), FAILED));

        CairoError error = CairoError.of(data);

        assertThat(error.meaning()).isEqualTo("Pool is closed").isEqualTo(error.cause());
        assertThat(error.raw()).contains(Felt.ofText("Pool is closed").toString());
    }

    @Test
    void theFramesOfATraceAreLeftOut() {
        String trace = """
                Transaction execution has failed:
                0: Error in the called contract (contract address: 0x0123, class hash: 0x0456, selector: 0x0789):
                Execution failed. Failure reason:
                Error in contract (contract address: 0x0123, class hash: 0x0456, selector: 0x0789):
                (%s, 0x0 (''), %s ('u256_sub Overflow'), %s).
                """.formatted(MULTICALL, Felt.ofText("u256_sub Overflow"), FAILED);

        assertThat(CairoError.of(trace).cause()).isEqualTo("u256_sub Overflow");
        assertThat(CairoError.of(trace).isLackOfFunds()).isTrue();
    }

    @Test
    void anyTextGivesOneBoundedLine() {
        var random = new Random(7);
        List<String> pieces = List.of(
                byteArray("x").substring(0, 65),
                "0x0",
                "0x2",
                "0x" + "f".repeat(64),
                "0x7fffffff",
                ", ",
                ", ",
                "\n",
                "(",
                "')",
                " ('",
                "\u0000",
                FAILED,
                "é");
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(random.nextInt(round % 100 == 0 ? 3000 : 20), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());

            assertThat(CairoError.of(text).meaning())
                    .as(text)
                    .isNotBlank()
                    .hasSizeLessThan(310)
                    .doesNotContainPattern("\\p{Cntrl}");
        }
    }

    static String byteArray(String text) {
        int words = text.length() / 31;
        List<Felt> felts = new ArrayList<>(List.of(
                Felt.parse("0x46a6158a16a947e5916b2a2ca68501a45e93d7110e81aa2d6438b1c57c879a3"), Felt.of(words)));
        IntStream.rangeClosed(0, words)
                .forEach(i -> felts.add(Felt.ofText(text.substring(31 * i, Math.min(text.length(), 31 * i + 31)))));
        felts.add(Felt.of(text.length() % 31));
        return felts.stream().map(Felt::toString).collect(Collectors.joining(", "));
    }
}
