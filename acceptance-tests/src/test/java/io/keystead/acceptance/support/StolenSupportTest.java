package io.keystead.acceptance.support;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.Staff;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.protection.AccountStatus;
import io.keystead.client.protection.ProtectionClient;
import io.keystead.client.server.UserStatus;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.crypto.Secp256k1;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A thief holds every scope of a project whose security period is 36 hours, and wants one user's funds. */
@AcceptanceTest
class StolenSupportTest {
    private static final BigInteger ETHER = Faucet.ether("1");
    private static final BigInteger TOKENS = Faucet.tokens("100");

    private final Keystead keystead;
    private final Chain chain;
    private final Server stolen;
    private final Customer victim;
    private final String thiefsEmail = Keystead.newEmail();
    private final String thiefsAddress = Chain.newAddress();

    StolenSupportTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
        stolen = keystead.server(Keystead.GUARDED);
        victim = Customer.of(keystead, Keystead.GUARDED);
        chain.faucet().giveEther(victim.user().address(), ETHER);
        chain.faucet().giveTokens(victim.user().address(), TOKENS);
    }

    @AfterEach
    void theVictimKeepsEverything() {
        assertThat(chain.ether(victim.user().address())).isEqualTo(ETHER);
        assertThat(chain.tokens(victim.user().address())).isEqualTo(TOKENS);
        assertThat(victim.protection().get(Network.LOCAL).guardians())
                .containsExactly(victim.user().email());
        stolen.post(victim.path("unfreeze")).ok();
        victim.user().assertSigns();
    }

    @Test
    void noRouteActsWithAUsersWallet() {
        String wallet = "/wallets/" + victim.user().walletId();
        Map<String, Object> payment = Map.of("caip2", "local", "to", thiefsAddress, "token", "TEST", "amount", "1");
        Map<String, Object> row = Map.of("key", "one", "to", thiefsAddress, "token", "TEST", "amount", "1");
        Map<String, Object> send = Map.of("transaction", Map.of("to", thiefsAddress, "value", "0x1"));
        Map<String, Object> message = Map.of("message", "hello", "encoding", "utf-8");

        assertThat(List.of(
                        stolen.post(
                                wallet + "/payments", payment, UUID.randomUUID().toString()),
                        stolen.post(wallet + "/payouts", Map.of("caip2", "local", "rows", List.of(row))),
                        stolen.post(
                                wallet + "/rpc",
                                Map.of("caip2", "local", "method", "eth_sendTransaction", "params", send)),
                        stolen.post(wallet + "/rpc", Map.of("method", "personal_sign", "params", message)),
                        stolen.post(wallet + "/contacts", Map.of("caip2", "local", "address", thiefsAddress)),
                        stolen.post(wallet + "/trustlists", Map.of("caip2", "local", "list", 0)),
                        stolen.post(wallet + "/sweep_destination"),
                        stolen.post(wallet + "/owner_removal"),
                        stolen.post(wallet + "/unlock"),
                        stolen.patch(wallet, Map.of("display_name", "Mine"))))
                .allSatisfy(reply -> assertThat(reply.status()).as(reply.body()).isEqualTo(403));
        assertThat(stolen.post(wallet + "/export").status()).isBetween(400, 404);

        String own = stolen.post("/wallets", Map.of("chain_type", "ethereum"))
                .ok()
                .get("address")
                .asText();
        Reply swept = stolen.post(
                "/sweeps",
                Map.of(
                        "caip2",
                        "local",
                        "token",
                        "TEST",
                        "to",
                        own,
                        "wallet_ids",
                        List.of(victim.user().walletId())));
        assertThat(swept.body()).contains("a user's wallet");
        Map<String, Object> call = Map.of(
                "jsonrpc",
                "2.0",
                "id",
                1,
                "method",
                "eth_sendTransaction",
                "params",
                List.of(Map.of("from", victim.user().address(), "to", thiefsAddress, "value", "0x1")));
        assertThat(Request.post("/server/rpc/local", call)
                        .with("Authorization", stolen.authorization())
                        .sendTo(keystead.url())
                        .ok()
                        .has("error"))
                .isTrue();
    }

    @Test
    void theUsersRoutesGiveNoWayIn() {
        Map<String, String> theirs =
                Map.of("type", "email", "address", victim.user().email());
        Map<String, String> mine = Map.of(
                "type", "custom_auth", "custom_user_id", UUID.randomUUID().toString());

        assertThat(stolen.post("/users", Map.of("linked_accounts", List.of(theirs, mine)))
                        .status())
                .isEqualTo(409);
        assertThat(stolen.post(
                                victim.path("accounts/unlink"),
                                Map.of("type", "email", "handle", victim.user().email()))
                        .status())
                .isEqualTo(409);
        assertThat(stolen.get("/users/" + victim.id())
                        .ok()
                        .get("linked_accounts")
                        .findValuesAsText("type"))
                .containsOnly("email", "wallet");
    }

    /** The user might fund a wallet whose key the thief knows. */
    @Test
    void noImportPutsTheThiefsKeyInTheAccount() throws InvalidCipherTextException {
        Map<String, String> wallet = encryptedForImport(Secp256k1.newPrivateKey());
        Map<String, Object> row = Map.of(
                "linked_accounts",
                List.of(Map.of("type", "email", "address", victim.user().email())),
                "wallet",
                wallet);

        Reply one = stolen.post(
                "/wallets/import/submit", Map.of("wallet", wallet, "owner", Map.of("user_id", victim.id())));
        JsonNode batch = stolen.post("/wallets/import/batch", Map.of("rows", List.of(row)))
                .ok();

        assertThat(List.of(one.error(), batch.at("/results/0/error")))
                .allSatisfy(error -> assertThat(error.get("message").asText()).contains("has signed in"));
        assertThat(victim.user().wallet().listWallets()).hasSize(1);
    }

    private Map<String, String> encryptedForImport(byte[] key) throws InvalidCipherTextException {
        String address = Secp256k1.address(key).toString();
        Map<String, String> asked = Map.of(
                "address", address, "chain_type", "ethereum", "entropy_type", "private-key", "encryption_type", "HPKE");
        String recipient = stolen.post("/wallets/import/init", asked)
                .ok()
                .get("encryption_public_key")
                .asText();
        var suite = new HPKE(HPKE.mode_base, HPKE.kem_P256_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_CHACHA20_POLY1305);
        byte[][] sealed = suite.seal(
                suite.deserializePublicKey(Base64.getDecoder().decode(recipient)),
                new byte[0],
                new byte[0],
                key,
                null,
                null,
                null);
        Map<String, String> wallet = new HashMap<>(asked);
        wallet.put("ciphertext", Base64.getEncoder().encodeToString(sealed[0]));
        wallet.put("encapsulated_key", Base64.getEncoder().encodeToString(sealed[1]));
        return wallet;
    }

    @Test
    void aChangeOfEmailGivesNothingEarlyAndAFreezeDoesNotStopItsRefusal() {
        stolen.post(victim.path("freeze"), Map.of("reason", "To keep them from refusing"))
                .ok();
        stolen.post(victim.path("email_change"), Map.of("email", thiefsEmail)).ok();
        String link = victim.link(victim.user().email());

        assertThat(victim.status().emailChange().effectiveAt())
                .isAfter(Instant.now().plus(Duration.ofHours(35)));
        assertThat(victim.mail(thiefsEmail, "moving to this address").text()).doesNotContain("http");
        assertThat(stolen.post(victim.path("email_change"), Map.of("email", thiefsEmail, "effective_at", 0))
                        .status())
                .isEqualTo(400);

        stolen.post(victim.path("email_change/cancel")).ok();
        stolen.post(victim.path("email_change"), Map.of("email", "second-" + thiefsEmail))
                .ok();
        User thief = keystead.signIn(Keystead.GUARDED, "second-" + thiefsEmail);
        assertThat(refusalOf(() -> thief.wallet().useWallet(victim.user().walletId()))
                        .reason())
                .isEqualTo("WALLET_NOT_FOUND");

        assertThat(victim.follow(link, "refuse").ok().at("/change/email").asText())
                .as("the link of the cancelled change stops the one that replaced it")
                .isEqualTo("second-" + thiefsEmail);
        assertThat(victim.status().emailChange().state()).isEqualTo("refused");
    }

    @Test
    void anErasureWaitsAndCanBeRefusedFromANewDevice() {
        assertThat(stolen.post(victim.path("erasure")).status()).isEqualTo(409);
        assertThat(stolen.delete("/users/" + victim.id()).status()).isEqualTo(409);
        stolen.post(victim.path("freeze"), Map.of("reason", "To keep them from refusing"))
                .ok();
        stolen.post(victim.path("erasure"), Map.of("abandon_funds", true)).ok();

        ProtectionClient again = keystead.signIn(Keystead.GUARDED, victim.user().email())
                .wallet()
                .protection();
        AccountStatus shown = again.getAccountStatus();
        assertThat(shown.frozen()).isTrue();
        assertThat(shown.change().effectiveAt()).isAfter(Instant.now().plus(Duration.ofHours(35)));
        assertThat(again.refuseAccountChange().orElseThrow().kind()).isEqualTo("erasure");
        assertThat(victim.status().erasure().state()).isEqualTo("refused");
    }

    @Test
    void revokingTheKeyCancelsWhatItBegan() {
        Server.Made key = stolen.makeKey("users:support");
        key.server()
                .post(victim.path("email_change"), Map.of("email", thiefsEmail))
                .ok();

        stolen.post("/keys/" + key.id() + "/revoke").ok();
        victim.passTheSecurityPeriod();

        assertThat(victim.await(UserStatus::emailChange, "cancelled").failure()).contains("revoked");
    }

    @Test
    void theUsersMailIsNotFloodedToBuryAWarning() {
        for (int i = 0; i < 5; i++) {
            stolen.post(victim.path("email_change"), Map.of("email", thiefsEmail))
                    .ok();
            stolen.post(victim.path("email_change/cancel")).ok();
        }

        assertThat(stolen.post(victim.path("email_change"), Map.of("email", thiefsEmail))
                        .status())
                .isEqualTo(429);
    }

    @Test
    void anAdminsLoginAddsNothingToTheKey() {
        Staff admin = Staff.signIn(keystead, Keystead.GUARDED, "admin");
        String treasury = "/wallets/"
                + stolen.post("/wallets", Map.of("chain_type", "ethereum"))
                        .ok()
                        .get("id")
                        .asText();
        Map<String, Object> payment = Map.of("caip2", "local", "to", thiefsAddress, "token", "TEST", "amount", "1");
        Map<String, Object> contact = Map.of("caip2", "local", "address", thiefsAddress);
        Map<String, String> account = Map.of("type", "email", "address", thiefsEmail);
        String wallet = "/wallets/" + victim.user().walletId();

        assertThat(List.of(
                        admin.post(wallet + "/payments", payment),
                        admin.post(wallet + "/contacts", contact),
                        admin.post(treasury + "/payments", payment),
                        admin.post(treasury + "/contacts", contact),
                        admin.post("/keys", Map.of("name", "Mine", "scopes", List.of("wallets:sign"))),
                        admin.post("/webhooks", Map.of("url", keystead.url() + "/hook")),
                        admin.post("/users", Map.of("linked_accounts", List.of(account))),
                        // Beside a session, the key's scopes do not count.
                        admin.request("POST", treasury + "/contacts", contact)
                                .with("Authorization", stolen.authorization())
                                .sendTo(keystead.url())))
                .allSatisfy(reply -> assertThat(reply.status()).as(reply.body()).isEqualTo(403));
        Map<String, String> entry = Map.of("dapp", thiefsAddress, "filter", "none");
        assertThat(Request.post("/trustlists/v1/networks/local/lists/0/entries", entry)
                        .as(Keystead.GUARDED)
                        .with("X-Console-Project", Keystead.GUARDED)
                        .with("Cookie", admin.cookie())
                        .sendTo(keystead.url())
                        .status())
                .isIn(401, 403);

        admin.post(victim.path("freeze"), Map.of("reason", "To keep them from refusing"))
                .ok();
        admin.post(victim.path("email_change"), Map.of("email", thiefsEmail)).ok();
        // The key's repeat of the request is no second approval.
        stolen.post(victim.path("email_change"), Map.of("email", thiefsEmail)).ok();
        assertThat(victim.status().emailChange().effectiveAt())
                .isAfter(Instant.now().plus(Duration.ofHours(35)));
        User thief = keystead.signIn(Keystead.GUARDED, thiefsEmail);
        assertThat(refusalOf(() -> thief.wallet().useWallet(victim.user().walletId()))
                        .reason())
                .isEqualTo("WALLET_NOT_FOUND");
        victim.follow(victim.link(victim.user().email()), "refuse").ok();
        assertThat(victim.status().emailChange().state()).isEqualTo("refused");
    }
}
