package io.keystead.acceptance.passkeys;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Transaction;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a signed-in user does with passkeys. */
public record PasskeyUser(Keystead keystead, User user) {
    Authenticator newAuthenticator() {
        return new Authenticator("http://localhost:" + keystead.port());
    }

    Guardian mailbox() {
        return new Guardian(keystead, user.email());
    }

    Reply call(String method, Map<String, ?> body) {
        return user.device().request(method, body).sendTo(keystead.url());
    }

    Reply register(Authenticator authenticator, Consumer<Authenticator.Parts> change) {
        JsonNode options = call("StartPasskeyRegistration", Map.of()).ok().get("options");
        return call("AddPasskey", Map.of("credential", authenticator.create(options, change), "name", " My phone "));
    }

    /** Answers the passkey, which is pending. */
    JsonNode askToAdd(Authenticator authenticator) {
        return register(authenticator, parts -> {}).ok().get("passkey");
    }

    /** Adds the user's first passkey, which their mail link approves. */
    public Authenticator enrol() {
        Authenticator authenticator = newAuthenticator();
        askToAdd(authenticator);
        mailbox().linkAbout("Add the passkey").send("approve").ok();
        awaitPasskeys("active");
        return authenticator;
    }

    JsonNode list() {
        return call("ListPasskeys", Map.of()).ok();
    }

    JsonNode remove(int index) {
        String id = list().get("passkeys").get(index).get("id").asText();
        return call("RemovePasskey", Map.of("passkeyId", id)).ok().get("passkeys");
    }

    List<String> states() {
        return list().get("passkeys")
                .valueStream()
                .map(passkey -> passkey.get("state").asText())
                .toList();
    }

    void awaitPasskeys(String... expected) {
        Eventually.get(this::states, seen -> assertThat(seen).containsExactly(expected));
    }

    /** Answers the id of a payment to a stranger, which is held. */
    String hold(long wei) {
        return user.wallet()
                .sendTransaction(
                        Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.valueOf(wei)),
                        SendOptions.DEFAULT.withoutWaiting())
                .txnId();
    }

    JsonNode approval(String id) {
        return call("GetApproval", Map.of("approvalId", id)).ok().get("approval");
    }

    String stateOf(String approvalId) {
        return approval(approvalId).get("state").asText();
    }

    void awaitState(String approvalId, String state) {
        Eventually.get(() -> stateOf(approvalId), seen -> assertThat(seen).isEqualTo(state));
    }

    Guardian.Link linkOf(Guardian guardian, String approvalId) {
        return guardian.linkAbout(approval(approvalId).get("summary").asText());
    }

    JsonNode challenge(String approvalId) {
        return call("StartPasskeyApproval", Map.of("approvalId", approvalId))
                .ok()
                .get("options");
    }

    Request answer(String approvalId, Object credential) {
        return user.device().request("ApproveWithPasskey", Map.of("approvalId", approvalId, "credential", credential));
    }

    Reply approve(String approvalId, Authenticator authenticator) {
        return answer(approvalId, authenticator.sign(challenge(approvalId))).sendTo(keystead.url());
    }

    JsonNode beginSignIn(Device device) {
        return device.request("CommitVerifier", Map.of("identityType", "passkey", "authMode", "webauthn"))
                .sendTo(keystead.url())
                .ok();
    }

    Reply completeSignIn(Device device, JsonNode begun, JsonNode credential) {
        return device.request(
                        "CompleteAuth",
                        Map.of(
                                "identityType",
                                "passkey",
                                "authMode",
                                "webauthn",
                                "verifier",
                                begun.get("verifier").asText(),
                                "answer",
                                credential.toString()))
                .sendTo(keystead.url());
    }

    /** On a new device. */
    public Reply signIn(Authenticator authenticator) {
        Device device = Device.of(user.device().project());
        JsonNode begun = beginSignIn(device);
        return completeSignIn(device, begun, authenticator.sign(begun));
    }

    static void assertRefused(Reply reply, String words) {
        assertThat(reply.status()).as(reply.body()).isBetween(400, 499);
        assertThat(reply.error().get("message").asText()).contains(words);
    }
}
