package io.keystead.acceptance.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Agent;
import io.keystead.acceptance.dsl.Browser;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Challenge;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Events;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.client.Network;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.wallet.OidcRedirect;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.LocalStack;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.starknet.crypto.StarkKeys;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Runs late, so that it also searches what the other tests left behind. */
@AcceptanceTest
@Order(Order.DEFAULT + 2)
class SecretsTest {
    private static final int EVM_ADDRESS_LENGTH = 42;

    private final Keystead keystead;
    private final LocalStack stack;
    private final Finder finder = new Finder();

    SecretsTest(Keystead keystead) {
        this.keystead = keystead;
        stack = keystead.stack();
    }

    @Test
    void noKeyOrCodeIsInARowALogOrAnEventThoughPlantedOnesAreFound() throws Exception {
        signInEveryWay();
        lookForKeys();
        List<String> planted = plant();

        Map<String, String> traces = Traces.of(stack);

        assertThat(List.of(
                        "table auth.commitments",
                        "table signing.sealed_key",
                        "topic keystead.users",
                        "topic keystead.signatures"))
                .allSatisfy(place -> assertThat(traces.get(place)).as(place).isNotEmpty());
        assertThat(stack.replicas())
                .allSatisfy(
                        replica -> assertThat(traces.get("log " + replica.log().getFileName()))
                                .isNotEmpty());
        assertThat(traces.entrySet().stream()
                        .flatMap(trace -> finder.findIn(trace.getValue()).stream()
                                .map(secret -> secret + " in " + trace.getKey())))
                .containsExactlyInAnyOrderElementsOf(planted);
    }

    private void signInEveryWay() throws Exception {
        Set<String> innocent = Traces.of(stack).values().stream()
                .flatMap(Finder::sixDigitNumbers)
                .collect(Collectors.toSet());
        watchedCode("a waiting code", innocent);
        Challenge used = watchedCode("a used code", innocent);
        assertThat(Stream.of(used.wrongAnswer(0), used.rightAnswer(), used.rightAnswer())
                        .map(request -> request.sendTo(keystead.url()).outcome()))
                .containsExactly("AnswerIncorrect", Reply.OK, "CommitmentConsumed");

        WalletClient wallet = keystead.dev().client(Keystead.DEV).build().wallet();
        OidcRedirect redirect = wallet.startOidcRedirectAuth(
                Browser.provider(keystead).withRelay(keystead.url() + "/oidc/callback"), Browser.APP);
        String callback =
                Browser.follow(Browser.logIn(redirect, UUID.randomUUID().toString(), Keystead.newEmail()));
        finder.text("an authorization code", callback.replaceFirst(".*[?&]code=([^&]+).*", "$1"));
        wallet.completeOidcRedirectAuth(callback);
        finder.text("an ID token", wallet.getIdToken());
        Agent agent = Agent.of(keystead, keystead.newUser(), Map.of());
        agent.call("get_wallet", Map.of());
        finder.text("an agent's token", agent.token());
        keystead.chain()
                .receipt(wallet.sendTransaction(
                        Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ZERO)));
        keystead.events()
                .await(
                        "transactions",
                        wallet.session().orElseThrow().wallet().id(),
                        seen -> assertThat(seen).extracting(Events.Event::type).contains("transaction.executed"));
    }

    /** A code that happens to equal a number which was already there, a gas limit say, is passed over. */
    private Challenge watchedCode(String name, Set<String> innocent) {
        Challenge challenge = Stream.generate(
                        () -> Device.of(Keystead.DEV).askForCode(keystead.dev(), keystead.url(), Keystead.newEmail()))
                .filter(drawn -> !innocent.contains(drawn.code()))
                .findFirst()
                .orElseThrow();
        finder.code(name, challenge.code());
        finder.value("the unkeyed hash of " + name, challenge.hash(challenge.code()));
        return challenge;
    }

    private void lookForKeys() throws Exception {
        List<String> addresses =
                Traces.column(stack, "select address from signing.wallet union select address from signing.relayer");
        assertThat(addresses)
                .filteredOn(address -> address.length() == EVM_ADDRESS_LENGTH)
                .hasSizeGreaterThan(2)
                .allSatisfy(address -> finder.privateKey("the key of " + address, address));
        Traces.column(stack, "select unnest(array[owner_key, guardian_key]) from signing.starknet_account")
                .forEach(publicKey -> finder.starkKey("the key of " + publicKey, publicKey));

        String keyring = Files.readString(stack.folder().resolve("keyring.yaml"));
        finder.value("the master key", Base64.getDecoder().decode(keyring.replaceFirst("(?s).*key: (\\S+).*", "$1")));
        var kept = new Properties();
        kept.load(new StringReader(Files.readString(stack.folder().resolve("stack.properties"))));
        assertThat(kept.stringPropertyNames())
                .filteredOn(name -> name.startsWith("secret."))
                .isNotEmpty()
                .allSatisfy(name -> finder.value(name, Base64.getDecoder().decode(kept.getProperty(name))));
    }

    /** Leaks secrets of its own in each kind of place and spelling, and returns what the search must then report. */
    private List<String> plant() throws Exception {
        finder.code("code", "907153");
        finder.text("token", "planted.token");
        try (Connection database = DriverManager.getConnection(stack.postgres().jdbcUrl());
                Statement statement = database.createStatement()) {
            statement.execute(
                    "create schema planted; create table planted.leak as select '\\x01%s02'::bytea a, 'is 907153.'::bytea b, %s c"
                            .formatted(
                                    HexFormat.of().formatHex(plantedKey("binary key")),
                                    new BigInteger(1, plantedKey("decimal key"))));
        }
        byte[] starkKey = StarkKeys.newPrivateKey();
        finder.starkKey("unpadded Stark key", StarkKeys.publicKey(starkKey).toString());
        Files.writeString(
                stack.folder().resolve("logs/planted.log"),
                "code=907153 key=f%s %s 0x%x%n"
                        .formatted(
                                HexFormat.of().withUpperCase().formatHex(plantedKey("hex key")),
                                Arrays.toString(plantedKey("listed key")),
                                new BigInteger(1, starkKey)));
        byte[] value = Secp256k1.newPrivateKey();
        finder.value("value", value);
        stack.kafka()
                .publish(
                        "planted",
                        "planted.token",
                        "k%s %s"
                                .formatted(
                                        Base64.getUrlEncoder().encodeToString(plantedKey("base64 key")),
                                        Base64.getEncoder().encodeToString(value))
                                .getBytes(UTF_8));
        return List.of(
                "binary key in table planted.leak",
                "decimal key in table planted.leak",
                "code in table planted.leak",
                "hex key in log planted.log",
                "listed key in log planted.log",
                "unpadded Stark key in log planted.log",
                "code in log planted.log",
                "base64 key in topic planted",
                "value in topic planted",
                "token in topic planted");
    }

    private byte[] plantedKey(String name) {
        byte[] key = Bytes.of(name.getBytes(UTF_8)).keccak().toArray();
        finder.privateKey(name, Secp256k1.address(key).toString());
        return key;
    }
}
