package io.keystead.acceptance.passkeys;

import static io.keystead.acceptance.passkeys.PasskeyUser.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.devstack.dev.Faucet;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which answers of an authenticator sign in and approve, and which do not. */
@AcceptanceTest
class PasskeyAnswersTest {
    private final Keystead keystead;
    private final PasskeyUser owner;
    private final Authenticator phone;

    PasskeyAnswersTest(Keystead keystead) {
        this.keystead = keystead;
        owner = new PasskeyUser(keystead, keystead.newUser(Keystead.GUARDED));
        phone = owner.enrol();
    }

    @Test
    void aPasskeyApprovesAPaymentAndTheMailLinkOnlyRejectsAndLocks() {
        keystead.chain().faucet().giveEther(owner.user().address(), Faucet.ether("1"));
        String rejected = owner.hold(1);
        Guardian.Link first = owner.linkOf(owner.mailbox(), rejected);
        assertThat(first.send("view").ok().get("needsPasskey").asBoolean()).isTrue();
        assertThat(keystead.dev().mail(owner.user().email()).get(0).text()).contains("with your passkey");
        assertRefused(first.send("approve"), "Approve this with your passkey");
        assertThat(owner.stateOf(rejected)).isEqualTo("pending");
        first.send("reject").ok();
        assertThat(owner.stateOf(rejected)).isEqualTo("rejected");
        assertThat(owner.call("StartPasskeyApproval", Map.of("approvalId", rejected))
                        .status())
                .isEqualTo(409);

        String paid = owner.hold(2);
        assertThat(owner.list().get("approvable").findValuesAsText("id")).containsExactly(paid);
        owner.approve(paid, phone).ok();
        keystead.chain().receipt(owner.user().wallet().waitForTransaction(paid, StatusPolling.DEFAULT));
        assertThat(owner.list().get("approvable")).isEmpty();

        owner.linkOf(owner.mailbox(), paid).send("lock").ok();
        assertThat(owner.call("ListPasskeys", Map.of()).outcome()).isEqualTo("Unauthorized");
    }

    @Test
    void aChallengeApprovesOneRequestOnceForTheDeviceThatAskedAndNotForLong() throws SQLException {
        String small = owner.hold(0);
        String large = owner.hold(0);
        JsonNode forSmall = phone.sign(owner.challenge(small));
        assertRefused(send(large, forSmall), "no open challenge");
        JsonNode forLarge = phone.sign(owner.challenge(large));
        assertRefused(send(large, forSmall), "another challenge");
        assertRefused(send(large, forLarge), "no open challenge");

        owner.challenge(large);
        assertRefused(send(large, phone.sign(owner.beginSignIn(Device.of(Keystead.GUARDED)))), "another challenge");
        var otherDevice = new PasskeyUser(
                keystead, keystead.signIn(Keystead.GUARDED, owner.user().email()));
        assertRefused(otherDevice.answer(small, forSmall).sendTo(keystead.url()), "no open challenge");

        List<Request> repeats =
                Stream.generate(() -> owner.answer(small, forSmall)).limit(6).toList();
        assertThat(Reply.tally(Request.race(repeats, keystead.authReplicas()))).containsEntry(Reply.OK, 1L);
        owner.awaitState(small, "used");

        JsonNode beforeTheChange = phone.sign(owner.challenge(large));
        sql("update signing.approval set description = replace(description, 'Send', 'Pay') where id = '" + large + "'");
        assertRefused(send(large, beforeTheChange), "no open challenge");

        JsonNode late = phone.sign(owner.challenge(large));
        sql("update signing.passkey_challenge set expires_at = expires_at - interval '5 minutes'");
        assertRefused(send(large, late), "no open challenge");
        assertThat(owner.stateOf(large)).isEqualTo("pending");
    }

    @Test
    void anAnswerMustHaveTheOriginTheSiteTheUserTheKeyAndAHigherCounter() {
        String held = owner.hold(0);
        Map<String, Consumer<Authenticator.Parts>> ofAnyAnswer = Map.of(
                "wallet page's origin", parts -> parts.origin = "https://app.example.com",
                "another site", parts -> parts.rpId = "example.com",
                "without a PIN", parts -> parts.verified = false,
                "inside another site's page", parts -> parts.framed = true);
        Map<String, Consumer<Authenticator.Parts>> ofAnAssertion = Map.of(
                "not signed by its passkey", parts -> parts.key = Authenticator.newKey(),
                "another user", parts -> parts.userHandle = Authenticator.base64Url(new byte[16]),
                "counter that did not rise", parts -> parts.counter = 1,
                "may have been copied", parts -> parts.counter = 0);

        ofAnyAnswer.forEach((words, fault) -> assertRefused(owner.register(owner.newAuthenticator(), fault), words));
        for (var faults : List.of(ofAnyAnswer, ofAnAssertion)) {
            faults.forEach((words, fault) -> {
                assertRefused(send(held, phone.sign(owner.challenge(held), fault)), words);
                Device device = Device.of(Keystead.GUARDED);
                JsonNode begun = owner.beginSignIn(device);
                assertRefused(owner.completeSignIn(device, begun, phone.sign(begun, fault)), words);
            });
        }
        var stranger = new PasskeyUser(keystead, keystead.newUser(Keystead.GUARDED));
        assertRefused(owner.approve(held, stranger.enrol()), "another user's passkey");
        assertRefused(stranger.call("StartPasskeyApproval", Map.of("approvalId", held)), "no such approval");
        assertRefused(stranger.register(phone, parts -> {}), "is a passkey already");
        String id = owner.list().at("/passkeys/0/id").asText();
        assertRefused(stranger.call("RemovePasskey", Map.of("passkeyId", id)), "no passkey of this user");

        assertThat(owner.stateOf(held)).isEqualTo("pending");
        assertThat(owner.states()).containsExactly("active");
    }

    @Test
    void aPasskeySignsInAsItsUserOnceForEachChallengeAndOnlyToItsProject() {
        Device device = Device.of(Keystead.GUARDED);
        JsonNode begun = owner.beginSignIn(device);
        JsonNode answer = phone.sign(begun);

        JsonNode signedIn = owner.completeSignIn(device, begun, answer).ok();

        assertThat(signedIn.at("/wallets/0/id").asText()).isEqualTo(owner.user().walletId());
        assertThat(signedIn.at("/identity/sub").asText()).isEqualTo(owner.user().email());
        JsonNode listed = device.request("ListPasskeys", Map.of())
                .sendTo(keystead.url())
                .ok()
                .at("/passkeys/0");
        assertThat(listed.get("name").asText()).isEqualTo("My phone");
        assertThat(listed.has("lastUsedAt")).isTrue();
        assertThat(owner.completeSignIn(device, begun, answer).outcome()).isEqualTo("CommitmentConsumed");
        Device thief = Device.of(Keystead.GUARDED);
        assertRefused(owner.completeSignIn(thief, owner.beginSignIn(thief), answer), "another challenge");
        Device elsewhere = Device.of(Keystead.DEV);
        JsonNode there = owner.beginSignIn(elsewhere);
        assertRefused(owner.completeSignIn(elsewhere, there, phone.sign(there)), "does not know");
    }

    @Test
    void aDamagedAnswerIsRefusedByName() {
        String held = owner.hold(0);
        var random = new Random(20);
        for (int i = 0; i < 30; i++) {
            ObjectNode answer = phone.sign(owner.challenge(held));
            damage(
                    answer,
                    List.of("clientDataJSON", "authenticatorData", "signature").get(i % 3),
                    random);
            assertRefused(send(held, answer), "credential ");
        }
        for (Object junk : List.of("", "null", "{", 7, List.of(), Map.of("response", Map.of()), "x".repeat(8193))) {
            owner.challenge(held);
            assertRefused(send(held, junk), "credential ");
            owner.call("StartPasskeyRegistration", Map.of()).ok();
            assertRefused(owner.call("AddPasskey", Map.of("credential", junk)), "credential ");
        }
        assertThat(owner.stateOf(held)).isEqualTo("pending");
    }

    private static void damage(ObjectNode answer, String field, Random random) {
        byte[] bytes =
                Base64.getUrlDecoder().decode(answer.at("/response/" + field).asText());
        int at = random.nextInt(bytes.length);
        bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
        byte[] damaged = random.nextBoolean() ? bytes : Arrays.copyOf(bytes, at);
        answer.withObject("/response").put(field, Authenticator.base64Url(damaged));
    }

    private Reply send(String approvalId, Object credential) {
        return owner.answer(approvalId, credential).sendTo(keystead.url());
    }

    private void sql(String update) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection(keystead.stack().postgres().jdbcUrl());
                Statement statement = connection.createStatement()) {
            assertThat(statement.executeUpdate(update)).isPositive();
        }
    }
}
