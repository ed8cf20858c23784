package io.keystead.signing.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.abi.ContractCalls;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.FaultProxy;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An anvil with the account contract, a token and a probe on it. The service reaches it through the proxy. */
public record Chain(String id, Anvil anvil, FaultProxy proxy, String delegate, String token, String probe)
        implements AutoCloseable {
    public static final BigInteger ETHER = BigInteger.TEN.pow(18);
    public static final BigInteger GWEI = BigInteger.TEN.pow(9);

    static Chain start(String id, String account, String... arguments) {
        Anvil anvil = Anvil.start(
                Stream.concat(Stream.of("--chain-id", id), Stream.of(arguments)).toArray(String[]::new));
        String tokenArguments =
                calldata("f(string,string,uint8)", "Test", "TEST", 6).substring(10);
        return new Chain(
                id,
                anvil,
                FaultProxy.before(anvil.url()),
                anvil.deploy(account, ""),
                anvil.deploy("TestToken", tokenArguments),
                anvil.deploy("CalleeProbe", ""));
    }

    public static String newAddress() {
        return Secp256k1.address(Secp256k1.newPrivateKey()).toString();
    }

    public static String calldata(String method, Object... values) {
        String[] types = method.replaceAll(".*\\(|\\)", "").split(",", -1);
        return ContractCalls.encode(
                        method,
                        IntStream.range(0, values.length)
                                .mapToObj(i -> new ContractCalls.Argument(types[i], Json.MAPPER.valueToTree(values[i])))
                                .toList())
                .toString();
    }

    /** One entry of a request's {@code calls}. */
    public static Map<String, Object> calling(String to, String method, Object... values) {
        return Map.of("to", to, "data", calldata(method, values));
    }

    public static Map<String, Object> paying(String to, Object wei) {
        return Map.of("to", to, "value", wei.toString());
    }

    public static String hex(BigInteger number) {
        return "0x" + number.toString(16);
    }

    public static BigInteger number(JsonNode hex) {
        return new BigInteger(hex.asText().substring(2), 16);
    }

    public void mint(String holder, long amount) {
        anvil.send(token, calldata("mint(address,uint256)", holder, amount));
    }

    public long tokens(String holder) {
        return tokens(token, holder);
    }

    public long tokens(String token, String holder) {
        return anvil.quantity("eth_call", Map.of("to", token, "data", calldata("balanceOf(address)", holder)), "latest")
                .longValueExact();
    }

    public String code(String address) {
        return anvil.rpc("eth_getCode", address, "latest").asText();
    }

    public JsonNode transaction(String hash) {
        return anvil.rpc("eth_getTransactionByHash", hash);
    }

    public long wei(String holder) {
        return anvil.balance(holder).longValueExact();
    }

    public void automine(boolean on) {
        anvil.rpc("evm_setAutomine", on);
    }

    public void baseFee(BigInteger wei) {
        anvil.rpc("anvil_setNextBlockBaseFeePerGas", hex(wei));
        anvil.mine(1);
    }

    /** The sender's transactions in the pool, by nonce. */
    public List<JsonNode> pooled(String sender) {
        return pooled().stream()
                .filter(transaction -> transaction.get("from").asText().equalsIgnoreCase(sender))
                .toList();
    }

    public List<JsonNode> pooled() {
        return anvil.rpc("txpool_content")
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .flatMap(JsonNode::valueStream)
                .sorted(Comparator.comparing(transaction -> number(transaction.get("nonce"))))
                .toList();
    }

    public JsonNode awaitPooled(String sender) {
        Waiting.until(() -> assertThat(pooled(sender)).isNotEmpty());
        return pooled(sender).get(0);
    }

    /** Mines a transaction that the service knows nothing of, as if the key were used elsewhere. */
    public void mineAs(String sender, String to, String data) {
        anvil.rpc("anvil_impersonateAccount", sender);
        String nonce = anvil.rpc("eth_getTransactionCount", sender, "latest").asText();
        String price = hex(GWEI.multiply(BigInteger.valueOf(400)));
        anvil.rpc(
                "eth_sendTransaction",
                Map.of(
                        "from",
                        sender,
                        "to",
                        to,
                        "data",
                        data,
                        "nonce",
                        nonce,
                        "gas",
                        "0x30000",
                        "maxFeePerGas",
                        price,
                        "maxPriorityFeePerGas",
                        price));
        anvil.mine(1);
    }

    public List<String> relayers() {
        return Json.readTrusted(User.get("/q/relayers"), JsonNode.class)
                .valueStream()
                .filter(relayer -> relayer.get("network").asText().equals("chain-" + id))
                .map(relayer -> Address.parse(relayer.get("address").asText()).toString())
                .toList();
    }

    public void reset() {
        proxy.reset();
        anvil.rpc("anvil_setIntervalMining", 0);
        automine(true);
        baseFee(GWEI);
        relayers().forEach(relayer -> anvil.setBalance(relayer, ETHER));
    }

    @Override
    public void close() {
        proxy.close();
        anvil.close();
    }
}
