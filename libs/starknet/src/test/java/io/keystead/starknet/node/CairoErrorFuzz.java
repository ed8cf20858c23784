package io.keystead.starknet.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.starknet.Felt;
import io.keystead.starknet.Vectors;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class CairoErrorFuzz {
    @Test
    void whateverANodeSaysBecomesOneShortPrintableLine() throws IOException {
        String batch = "(%s, 0x0 (''), %s ('u256_sub Overflow'), %s)"
                .formatted(
                        Felt.ofText("argent/multicall-failed"),
                        Felt.ofText("u256_sub Overflow"),
                        Felt.ofText("ENTRYPOINT_FAILED"));
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        batch,
                        CairoErrorTest.byteArray("short"),
                        CairoErrorTest.byteArray(
                                "ERC20: transfer amount exceeds balance, and by a good deal more than one word"),
                        "Transaction execution has failed:\n0: Error in the called contract (contract address: 0x1):\n"
                                + "Error at pc=0:4\nExecution failed. Failure reason:\n" + batch + ".\n",
                        "{\"execution_error\": {\"error\": {\"revert_error\": \"" + batch + "\"}}}"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        CairoError error;
        try {
            error = CairoError.of(Vectors.JSON.readTree(input));
        } catch (IOException notJson) {
            error = CairoError.of(new String(input, UTF_8));
        }
        assertThat(error.meaning()).isNotEmpty();
        assertThat(error.meaning().codePoints().count()).isLessThanOrEqualTo(300);
        assertThat(error.raw().codePoints().count()).isLessThanOrEqualTo(4096);
        assertThat(error.cause() + error.meaning() + error.raw())
                .doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    }
}
