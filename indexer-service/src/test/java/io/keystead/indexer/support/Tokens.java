package io.keystead.indexer.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.abi.ContractCalls;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Anvil;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The test contracts on one anvil. */
public record Tokens(Anvil anvil) {
    public static final String TRANSFER = Bytes.of("Transfer(address,address,uint256)".getBytes(UTF_8))
            .keccak()
            .toString();

    public static String account(int number) {
        return "0x%040x".formatted(0xacc00000L + number);
    }

    public String deploy(String contract) {
        return anvil.deploy(contract, "");
    }

    public JsonNode send(String contract, String method, Object... values) {
        return anvil.send(contract, data(method, values));
    }

    /** Empty if the call reverts. */
    public Optional<BigInteger> read(String contract, String method, Object... values) {
        try {
            return Optional.of(
                    anvil.quantity("eth_call", Map.of("to", contract, "data", data(method, values)), "latest"));
        } catch (IllegalStateException reverted) {
            assertThat(reverted).hasMessageContaining("revert");
            return Optional.empty();
        }
    }

    public void mint(String coin, String to, long amount) {
        send(coin, "mint(address,uint256)", to, amount);
    }

    /** Has an Impostor give this output for a method. */
    public void answer(String impostor, String method, String output) {
        send(
                impostor,
                "answer(uint32,bytes)",
                Bytes.of(method.getBytes(UTF_8)).keccak().slice(0, 4).toString(),
                output);
    }

    /** Has an Impostor emit a log that is named Transfer. */
    public void addToOutbox(String impostor, int topics, String recipient, String data) {
        send(impostor, "announce(uint256,uint256[4],bytes)", topics, List.of(TRANSFER, 0, recipient, 7), data);
    }

    /** One of the payments that a Depositor takes. */
    public static String payment(String to, long amount) {
        return BigInteger.valueOf(amount)
                .shiftLeft(160)
                .add(new BigInteger(to.substring(2), 16))
                .toString();
    }

    public static String word(long number) {
        return "0x%064x".formatted(number);
    }

    public static String data(String method, Object... values) {
        String[] types = method.replaceAll(".*\\(|\\)", "").split(",", -1);
        return ContractCalls.encode(
                        method,
                        IntStream.range(0, values.length)
                                .mapToObj(i -> new ContractCalls.Argument(types[i], Json.MAPPER.valueToTree(values[i])))
                                .toList())
                .toString();
    }
}
