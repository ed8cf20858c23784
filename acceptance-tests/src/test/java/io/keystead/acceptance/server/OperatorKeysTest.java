package io.keystead.acceptance.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.Server;
import io.keystead.devstack.dev.OperatorKeys;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class OperatorKeysTest {
    private final Keystead keystead;

    OperatorKeysTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void theOperatorMakesAKeyAndRevokesItWithItsDescendantsOnEveryReplica() throws IOException {
        String made = keys(
                "create dev --scopes all --expires-in 1d --port " + keystead.port() + " --data",
                Keystead.FOLDER.toString(),
                Map.of());
        String id = find("server key (\\S+)\\.", made);
        var first = new Server(keystead.url(), Keystead.DEV, find("(?m)^(keystead_sk_\\w+)$", made));
        assertThat(first.get("/keys/" + id).ok().get("scopes"))
                .isEqualTo(keystead.stack().operatorKeys().list(Keystead.DEV).stream()
                        .filter(key -> key.get("name").asText().equals("Local stack"))
                        .findFirst()
                        .orElseThrow()
                        .get("scopes"));
        Server.Made child = first.makeKey("wallets:read");
        Request read = child.server().request("GET", "/transactions", Map.of());
        assertThat(keystead.authReplicas())
                .allSatisfy(replica -> read.sendTo(replica).ok());

        // This is how the command reaches a deployment.
        String revoked = keys(
                "revoke dev " + id + " --with-descendants --url",
                keystead.authReplicas().get(1),
                Map.of("KEYSTEAD_AUTH_SECRET", authSecret()));

        assertThat(revoked).contains(id + "  revoked", child.id() + "  revoked");
        assertThat(keystead.authReplicas())
                .allSatisfy(replica -> assertThat(read.sendTo(replica).status()).isEqualTo(401));
        keystead.events()
                .await(
                        "users",
                        child.id(),
                        seen -> assertThat(seen)
                                .extracting(event ->
                                        event.type() + " by " + event.text("createdBy") + event.text("revokedBy"))
                                .containsExactly("server-key.created by " + id, "server-key.revoked by operator"));
    }

    @Test
    void neitherTheGatewayNorAnotherSecretAdmitsAnOperator() {
        assertThatThrownBy(() -> new OperatorKeys(keystead.url(), authSecret()).list(Keystead.DEV))
                .hasMessageContaining("not the gateway");
        assertThatThrownBy(() -> new OperatorKeys(keystead.authReplicas().get(0), "another").list(Keystead.DEV))
                .hasMessageContaining("KEYSTEAD_AUTH_SECRET");
    }

    private static String keys(String words, String last, Map<String, String> environment) {
        var command = new ArrayList<>(List.of(("./keystead keys " + words).split(" ", -1)));
        command.add(last);
        return Command.run("keys", environment, command);
    }

    private static String authSecret() throws IOException {
        var kept = new Properties();
        kept.load(new StringReader(Files.readString(Keystead.FOLDER.resolve("stack.properties"))));
        return kept.getProperty("secret.auth");
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(text))
                .group(1);
    }
}
