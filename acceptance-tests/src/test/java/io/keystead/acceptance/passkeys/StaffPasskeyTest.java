package io.keystead.acceptance.passkeys;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.Staff;
import io.keystead.devstack.StackOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class StaffPasskeyTest {
    private final Keystead keystead;
    private final Staff browser;
    private final Authenticator authenticator;

    StaffPasskeyTest(Keystead keystead) {
        this.keystead = keystead;
        this.browser = Staff.signedOut(keystead, "desk");
        this.authenticator = new Authenticator(keystead.url().replace("127.0.0.1", "localhost"));
    }

    @Test
    void aPasskeyAndWhatItBeganLastOnlyWhileTheSettingsNameItsHolder() throws IOException {
        // An admin's login makes it, and it still opens nothing.
        Staff admin = Staff.signIn(keystead, "desk", "admin");
        JsonNode started = start();
        String passkey = admin.console("new-passkey", answer(started, authenticator.create(started, parts -> {})))
                .ok()
                .get("passkey")
                .asText();
        assertThat(signIn(parts -> {}).status()).isEqualTo(403);

        Server backend = keystead.server("desk");
        String user = "/users/" + newUserId();
        String colleaguesUser = "/users/" + newUserId();
        admin.post(colleaguesUser + "/email_change", Map.of("email", Keystead.newEmail()))
                .ok();

        Staff holder;
        try {
            keystead.stack().reconfigure(usual().config("The passkey", """
                    projects:
                      - id: desk
                        console:
                          staff:
                            - {email: admin@example.com, role: viewer, subject: admin}
                            - {email: holder@example.com, role: support, passkeys: ["%s"]}
                    """.formatted(passkey)));
            assertThat(admin.get("/keys").status()).as("after a change of role").isEqualTo(403);
            holder = signInOnce();
            holder.post(user + "/email_change", Map.of("email", Keystead.newEmail()))
                    .ok();

            assertThat(refusalOf(parts -> parts.origin = "https://app.example.com"))
                    .contains("origin");
            assertThat(refusalOf(parts -> parts.verified = false)).contains("PIN");
            assertThat(refusalOf(parts -> parts.key = Authenticator.newKey())).contains("not signed");
            assertThat(refusalOf(parts -> parts.counter = 1)).contains("counter");
            assertThat(refusalOf(parts -> parts.counter = 0)).contains("counter");
        } finally {
            keystead.stack().reconfigure(usual());
        }
        assertThat(holder.get("/relayers").status()).isEqualTo(401);
        Eventually.get(() -> changeOf(backend, user), state -> assertThat(state).isEqualTo("cancelled"));
        assertThat(changeOf(backend, colleaguesUser)).isEqualTo("pending");
    }

    private String newUserId() {
        return keystead.server("desk")
                .post(
                        "/users/email/address",
                        Map.of("address", keystead.newUser("desk").email()))
                .ok()
                .get("id")
                .asText();
    }

    private static String changeOf(Server backend, String user) {
        return backend.get(user + "/status").ok().at("/email_change/state").asText();
    }

    /** The answer passes neither again nor for another attempt. */
    private Staff signInOnce() {
        JsonNode started = start();
        JsonNode credential = authenticator.sign(started);
        assertThat(browser.console("sign-in", answer(start(), credential)).body())
                .contains("another challenge");
        Staff holder = browser.with(browser.console("sign-in", answer(started, credential)));
        assertThat(browser.console("sign-in", answer(started, credential)).body())
                .contains("has been used");
        return holder;
    }

    private String refusalOf(Consumer<Authenticator.Parts> change) {
        return signIn(change).error().get("message").asText();
    }

    private Reply signIn(Consumer<Authenticator.Parts> change) {
        JsonNode started = start();
        return browser.console("sign-in", answer(started, authenticator.sign(started, change)));
    }

    private JsonNode start() {
        return browser.console("start", Map.of("method", "passkey")).ok();
    }

    private static Map<String, JsonNode> answer(JsonNode started, JsonNode credential) {
        return Map.of("attempt", started.get("attempt"), "credential", credential);
    }

    private static StackOptions usual() throws IOException {
        return StackOptions.temporary().config(Files.readString(Keystead.PROJECTS));
    }
}
