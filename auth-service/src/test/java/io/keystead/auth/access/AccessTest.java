package io.keystead.auth.access;

import static io.keystead.platform.errors.ErrorCode.ACCESS_ERROR;
import static io.keystead.platform.errors.ErrorCode.KEY_NOT_FOUND;
import static io.keystead.platform.errors.ErrorCode.PRECONDITION_FAILED;
import static io.keystead.platform.errors.ErrorCode.UNAUTHORIZED;
import static io.keystead.platform.errors.ErrorCode.WALLET_NOT_FOUND;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.json.Json;
import io.keystead.testbed.LocalKafka;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest extends ServiceFixture {
    @Test
    void liveCredentialsArePagedOldestFirst() {
        List<Device> devices = Stream.generate(this::signedIn).limit(5).toList();
        Device caller = devices.get(2);
        String wallet = caller.createWallet();
        sql(
                "update credentials set expires_at = now() - interval '1 second' where credential_id = ?",
                devices.get(1).key().id());

        JsonNode first = list(caller, wallet, Map.of("limit", 2)).ok();
        caller.revoke(wallet, devices.get(0).key().id()).ok();
        JsonNode second = list(caller, wallet, first.get("page")).ok();

        assertThat(first.findValuesAsText("credentialId"))
                .containsExactly(devices.get(0).key().id(), caller.key().id());
        assertThat(first.findValuesAsText("isCaller")).containsExactly("false", "true");
        assertThat(first.at("/credentials/0").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("credentialId", "expiresAt", "isCaller", "device");
        assertThat(second.findValuesAsText("credentialId"))
                .containsExactly(devices.get(3).key().id(), devices.get(4).key().id());
        assertThat(second.get("page").has("cursor")).isFalse();
        list(caller, wallet, Map.of("cursor", "x")).invalid("page.cursor");
        list(caller, wallet, Map.of("limit", -1)).invalid("page.limit");
    }

    @Test
    void aRevokedCredentialFailsOnItsNextRequest() {
        Device lost = signedIn();
        Device kept = signedIn();
        String wallet = lost.createWallet();

        assertThat(kept.revoke(wallet, lost.key().id().toUpperCase(Locale.ROOT))
                        .ok()
                        .get("ok")
                        .asBoolean())
                .isTrue();

        lost.listWallets().refused(UNAUTHORIZED);
        kept.revoke(wallet, lost.key().id()).refused(KEY_NOT_FOUND);
        kept.revoke(wallet, "0x04ab").refused(KEY_NOT_FOUND);
        kept.revoke(wallet, kept.key().id()).ok();
        kept.listWallets().refused(UNAUTHORIZED);
    }

    @Test
    void aKeyIsToldThatAnotherDeviceRevokedItUntilItSignsInAgain() {
        Device lost = signedIn();
        Device kept = signedIn();
        String wallet = kept.createWallet();

        kept.revoke(wallet, lost.key().id()).ok();
        JsonNode why = lost.listWallets().refused(UNAUTHORIZED).get("details");
        assertThat(why.get("revokedBy").asText()).isEqualTo("device");
        assertThat(Instant.parse(why.get("revokedAt").asText())).isCloseTo(Instant.now(), within(1, MINUTES));

        lost.signIn(address);
        lost.revoke(wallet, lost.key().id()).ok();
        assertThat(lost.listWallets().refused(UNAUTHORIZED).get("details")).isEmpty();
    }

    @Test
    void aDeviceHasItsBrowsersNameAndALastUseThatOutlivesItsNonces() {
        Device phone = device();
        Answer.to(phone.signed("CompleteAuth", phone.askForCode(address).answer())
                        .header("User-Agent", "Mozilla/5.0 (Android 15; Mobile; rv:140.0) Gecko/140.0 Firefox/140.0"))
                .ok();
        Device other = signedIn();
        String wallet = other.createWallet();
        Supplier<JsonNode> shown = () -> list(other, wallet, Map.of()).ok().at("/credentials/0/device");
        Supplier<Instant> lastUse =
                () -> Instant.parse(shown.get().get("lastUsedAt").asText());
        assertThat(shown.get().get("name").asText()).isEqualTo("Firefox on Android");

        phone.listWallets().ok();
        sql("update credentials set created_at = now() - interval '2 days' where signer_id = ?", signerId(phone));
        sql("update nonces set spent_at = now() - interval '3 hours' where signer_id = ?", signerId(phone));
        sweep();
        assertThat(sql("select nonce from nonces where signer_id = ?", signerId(phone)))
                .isEmpty();
        Answer.to(phone.signed("ListWallets", "{}", 1)).refused(PRECONDITION_FAILED);
        assertThat(lastUse.get()).isCloseTo(Instant.now().minus(3, HOURS), within(1, MINUTES));

        phone.listWallets().ok();
        assertThat(lastUse.get()).isCloseTo(Instant.now(), within(1, MINUTES));
    }

    @Test
    void oldRequestsStayDeadAfterTheKeySignsInAgain() {
        Device device = device("dev", Key.secp256k1());
        device.signIn(address);
        String wallet = device.createWallet();
        HttpRequest.Builder answered = device.signed("ListWallets", "{}");
        Answer.to(answered).ok();
        device.revoke(wallet, device.key().id()).ok();
        HttpRequest.Builder neverDelivered = device.signed("ListWallets", "{}");

        device.signIn(address);

        Answer.to(answered).refused(PRECONDITION_FAILED);
        Answer.to(neverDelivered).refused(PRECONDITION_FAILED);
        device.listWallets().ok();
    }

    @Test
    void aKeyThatSignsInAsAnotherUserLeavesTheFirst() {
        Device shared = signedIn();
        Device own = signedIn();
        String wallet = own.createWallet();

        shared.signIn(Device.newAddress());

        assertThat(list(own, wallet, Map.of()).ok().findValuesAsText("credentialId"))
                .containsExactly(own.key().id());
        list(shared, wallet, Map.of()).refused(WALLET_NOT_FOUND);
    }

    @Test
    void anotherUsersWalletAndCredentialAreNotFound() {
        Device owner = signedIn();
        String wallet = owner.createWallet();
        Device stranger = device();
        stranger.signIn(Device.newAddress());

        list(stranger, wallet, Map.of()).refused(WALLET_NOT_FOUND);
        stranger.revoke(wallet, owner.key().id()).refused(WALLET_NOT_FOUND);
        stranger.revoke(stranger.createWallet(), owner.key().id()).refused(KEY_NOT_FOUND);
        stranger.call("GetIDToken", Map.of("walletId", wallet)).refused(WALLET_NOT_FOUND);
        owner.listWallets().ok();
    }

    @Test
    void aScopedCredentialCanEndItselfAndManageNothingElse() {
        Device full = signedIn();
        Device scoped = signedIn();
        String wallet = full.createWallet();
        sql(
                "update credentials set scope_wallet_id = ?::uuid where credential_id = ?",
                wallet,
                scoped.key().id());

        list(scoped, wallet, Map.of()).refused(ACCESS_ERROR);
        scoped.revoke(wallet, full.key().id()).refused(ACCESS_ERROR);
        scoped.call("GetIDToken", Map.of("walletId", wallet)).refused(ACCESS_ERROR);
        assertThat(list(full, full.createWallet(), Map.of()).ok().findValuesAsText("credentialId"))
                .containsExactly(full.key().id());

        scoped.revoke(wallet, scoped.key().id()).ok();
        scoped.listWallets().refused(UNAUTHORIZED);
    }

    @Test
    void aDeviceCanSignOutWhileSigningServiceIsDown() {
        Device device = signedIn();
        String wallet = device.createWallet();
        signing.down = true;

        device.revoke(wallet, device.key().id()).ok();

        device.listWallets().refused(UNAUTHORIZED);
    }

    @Test
    void theUsersTopicTellsTheStoryInOrderWithoutTheAddress() {
        Device device = signedIn();
        device.revoke(device.createWallet(), device.key().id()).ok();
        String user = sql("select id from users where subject = ?", address).get(0);

        List<String> events = await().atMost(PATIENCE)
                .until(
                        () -> kafka.read("keystead.users").stream()
                                .filter(message -> message.key().equals(user))
                                .map(LocalKafka.Message::value)
                                .distinct()
                                .toList(),
                        found -> found.size() >= 3);

        assertThat(events.stream()
                        .map(event -> Json.readTrusted(event, JsonNode.class)
                                .get("type")
                                .asText()
                                .replace("io.keystead.", "")))
                .containsExactly("user.created", "credential.granted", "credential.revoked");
        assertThat(events).noneMatch(event -> event.contains(address));
    }

    private static Answer list(Device device, String wallet, Object page) {
        return device.call("ListAccess", Map.of("walletId", wallet, "page", page));
    }
}
