package io.keystead.acceptance.signer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.crypto.Keys;
import org.web3j.crypto.Sign;
import org.web3j.protocol.Web3j;
import org.web3j.protocol.core.methods.response.TransactionReceipt;
import org.web3j.protocol.http.HttpService;
import org.web3j.tx.ClientTransactionManager;
import org.web3j.tx.response.PollingTransactionReceiptProcessor;
import org.web3j.utils.Numeric;

/** Ethereum's own clients sign, send and deploy with a server wallet, on a {@link SlowChain}. Each pays 7 wei in all. */
@AcceptanceTest
class RemoteSignerTest {
    private static final Path ROOT = Folders.repositoryRoot();
    /** Deploys a contract that answers 42 to every call. */
    private static final String INIT_CODE = "0x600a600c600039600a6000f3602a60005260206000f3";

    private final Chain chain;
    private final Server server;
    private final String url;
    private final String payee = Chain.newAddress();
    private final String walletId;
    private final String wallet;
    private final SlowChain slowChain;

    RemoteSignerTest(Keystead keystead) {
        chain = keystead.chain();
        server = keystead.server(Keystead.DEV);
        url = keystead.url() + "/server/rpc/local";
        JsonNode made =
                server.post("/wallets", Map.of("chain_type", "ethereum")).ok();
        walletId = made.get("id").asText();
        wallet = made.get("address").asText();
        chain.node().pay(wallet, BigInteger.TEN.pow(18));
        slowChain = new SlowChain(chain.node(), server, walletId);
    }

    @AfterEach
    void mineAtOnceAgain() throws Exception {
        slowChain.close();
    }

    @Test
    void cast() {
        String signature = cast("rpc", "eth_sign", wallet, "0x68656c6c6f").replace("\"", "");
        assertThat(Chain.signer(PersonalMessage.digest("hello"), signature)).isEqualTo(wallet);

        assertThat(cast("send", "--unlocked", "--from", wallet, payee, "--value", "3"))
                .containsPattern("status +1 ");
        String raw = cast("mktx", "--ethsign", "--from", wallet, payee, "--value", "4");
        assertThat(cast("publish", raw)).contains("\"status\":\"0x1\"");
        String deployed = cast("send", "--unlocked", "--from", wallet, "--create", INIT_CODE);

        assertOutcome(find("contractAddress +(0x\\w+)", deployed), 2);
    }

    @Test
    void forgeScript(@TempDir Path project) throws IOException {
        Path source = ROOT.resolve("acceptance-tests/src/test/resources/forge");
        Files.createDirectory(project.resolve("script"));
        for (String file : List.of("foundry.toml", "script/Deploy.s.sol")) {
            Files.copy(source.resolve(file), project.resolve(file));
        }
        String solc =
                ROOT.resolve("acceptance-tests/src/test/node/signer/solc.mjs").toString();

        foundry(
                "forge",
                List.of(
                        "script",
                        project + "/script/Deploy.s.sol:Deploy",
                        payee,
                        "--sig=run(address)",
                        "--root=" + project,
                        "--use=" + solc,
                        "--rpc-url=" + urlWithCredentials(),
                        "--unlocked",
                        "--sender=" + wallet,
                        "--broadcast"));

        JsonNode run = new ObjectMapper()
                .readTree(project.resolve("broadcast/Deploy.s.sol/31337/run-latest.json")
                        .toFile());
        assertThat(run.get("pending")).isEmpty();
        assertThat(run.get("receipts").findValuesAsText("status")).containsExactly("0x1", "0x1", "0x1", "0x1");
        assertOutcome(run.at("/transactions/0/contractAddress").asText(), 4);
    }

    @Test
    void ethers() {
        String output = Command.run(
                "ethers",
                settings(),
                List.of("node", "--import", "tsx", "acceptance-tests/src/test/node/signer/ethers.ts"));

        assertOutcome(find("Deployed (0x\\w+)", output), 3);
    }

    @Test
    void web3py() {
        Path python = ROOT.resolve(".venv/bin/python");
        if (!Files.isExecutable(python)) {
            String skipped = "SKIPPED: web3.py, because it is not in .venv. See docs/reference/testing.md.";
            System.err.println(skipped);
            abort(skipped);
        }

        String output = Command.run(
                "web3py", settings(), List.of(python.toString(), "acceptance-tests/src/test/python/remote_signer.py"));

        assertOutcome(find("Deployed (0x\\w+)", output), 2);
    }

    @Test
    void web3j() throws Exception {
        var service = new HttpService(url);
        service.addHeader("Authorization", server.authorization());
        Web3j web3j = Web3j.build(service);
        try {
            String signature = web3j.ethSign(wallet, "0x68656c6c6f").send().getSignature();
            BigInteger key =
                    Sign.signedPrefixedMessageToKey("hello".getBytes(UTF_8), Sign.signatureDataFromHex(signature));
            assertThat(Numeric.prependHexPrefix(Keys.getAddress(key))).isEqualToIgnoringCase(wallet);

            var manager = new ClientTransactionManager(web3j, wallet);
            var receipts = new PollingTransactionReceiptProcessor(web3j, 100, 600);
            BigInteger price = web3j.ethGasPrice().send().getGasPrice();
            BigInteger gas = BigInteger.valueOf(100_000);
            TransactionReceipt paid = receipts.waitForTransactionReceipt(
                    manager.sendTransaction(price, gas, payee, "", BigInteger.valueOf(7), false)
                            .getTransactionHash());
            TransactionReceipt deployed = receipts.waitForTransactionReceipt(
                    manager.sendTransaction(price, gas, null, INIT_CODE, BigInteger.ZERO, true)
                            .getTransactionHash());

            assertThat(List.of(paid, deployed)).allMatch(TransactionReceipt::isStatusOK);
            assertOutcome(deployed.getContractAddress(), 2);
        } finally {
            web3j.shutdown();
        }
    }

    private void assertOutcome(String contract, int sends) {
        assertThat(chain.ether(payee)).isEqualTo(7);
        String count = Bytes.of("count()".getBytes(UTF_8)).keccak().slice(0, 4).toString();
        assertThat(chain.node().quantity("eth_call", Map.of("to", contract, "data", count), "latest"))
                .isEqualTo(42);
        JsonNode sent = server.get("/transactions?wallet_id=" + walletId).ok().get("data");
        assertThat(sent).hasSize(sends).anyMatch(each -> each.get("hashes").size() > 1);
    }

    private Map<String, String> settings() {
        return Map.of(
                "RPC_URL", url,
                "PROJECT", server.project(),
                "SERVER_KEY", server.key(),
                "WALLET", wallet,
                "PAYEE", payee,
                "TOKEN", chain.token(),
                "INIT_CODE", INIT_CODE);
    }

    private String cast(String... words) {
        return foundry("cast", List.of(words)).strip();
    }

    /** Offline, or they would look up selectors and compilers on the internet. */
    private String foundry(String program, List<String> words) {
        return Command.run(
                program,
                Map.of("ETH_RPC_URL", urlWithCredentials(), "FOUNDRY_OFFLINE", "true", "NO_COLOR", "1"),
                Stream.concat(Stream.of("node_modules/.bin/" + program), words.stream())
                        .toList());
    }

    private String urlWithCredentials() {
        return url.replace("://", "://" + server.project() + ":" + server.key() + "@");
    }

    private static String find(String pattern, String output) {
        Matcher found = Pattern.compile(pattern).matcher(output);
        assertThat(found.find()).as(output).isTrue();
        return found.group(1);
    }
}
