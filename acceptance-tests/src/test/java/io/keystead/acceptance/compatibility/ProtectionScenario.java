package io.keystead.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Leaves lists, contacts, an open approval of each kind, and locked wallets. */
final class ProtectionScenario {
    private static final String NETWORK = "/trustlists/v1/networks/local";
    /** From "Backup and restore" in docs/operations/security.md. */
    private static final String OPERATOR_LOCK = """
            insert into signing.wallet_guard (wallet_id, locked) values ('%s', true)
            on conflict (wallet_id) do update set locked = true""";

    private final Recording recording;
    private final Product product;

    ProtectionScenario(Recording recording) {
        this.recording = recording;
        product = recording.product;
    }

    /** A session that may transfer the test token, up to {@link Samples#SESSION_LIMIT}. */
    static Account grantSession(Recording recording, Account owner, String name) {
        DeviceKey key = DeviceKey.random();
        String token = recording.product.chain().token();
        recording
                .product
                .call(
                        owner,
                        "GrantSession",
                        "credentialId",
                        key.credentialId(),
                        "expiresAt",
                        Instant.now().plus(Duration.ofDays(7)).toString(),
                        "allowedMethods",
                        List.of(Map.of("contract", token, "selector", "transfer(address,uint256)")),
                        "spendLimits",
                        List.of(Map.of("token", token, "amount", Samples.SESSION_LIMIT.toString())))
                .ok();
        return recording.keep(name, owner.withKey(key));
    }

    void prepare() {
        makeLists();
        Account withContact = ask("with-contact", "AddContact", "address", Samples.CONTACT, "label", "Café savings");
        approve("with-contact");
        Eventually.get(
                () -> protection(withContact).get("contacts"),
                contacts -> assertThat(contacts).hasSize(1));

        ask("adding-contact", "AddContact", "address", Samples.NEW_CONTACT);
        ask("enabling-list", "EnableTrustlist", "list", 1);
        ask("naming-guardians", "SetGuardians", "guardians", List.of("new-guardian@example.com"));
        ask("signing", "SignTypedData", "typedData", Samples.TYPED_DATA);
        ask("allowed-to-sign", "SignTypedData", "typedData", Samples.TYPED_DATA);
        approve("allowed-to-sign");
        ask("exporting", "ExportWallet", "publicKey", Samples.exportRecipient());
        Account granting = recording.newUser("guarded", "granting-session");
        grantSession(recording, granting, "unapproved-session");
        recording.links.put("granting-session", product.mailedLink(granting.email()));
        collectOneOfTwoVotes();
        lockByGuardian();
        lockByOperator();
    }

    /** With Kafka down, so that the request's mail and the entry's event stay in the outboxes. */
    void leaveUnannounced() {
        product.call(recording.accounts.get("unannounced"), "AddContact", "address", Samples.NEW_CONTACT)
                .ok();
        edit("POST", "/lists/0/entries", Map.of("dapp", Samples.PENDING_DAPP, "filter", "none"), "guarded-admin-token");
    }

    /** The project starts with no timelock, so that the first entries count at once. */
    private void makeLists() {
        String admin = "guarded-admin-token";
        edit("POST", "/lists/0/entries", Map.of("dapp", Samples.LISTED_DAPP, "filter", "none", "label", "Shop"), admin);
        String partner = edit("POST", "/lists", Map.of("id", 1, "name", "Partners", "owner", "Partner team"), admin)
                .get("token")
                .asText();
        recording.partnerToken = partner;
        edit(
                "POST",
                "/lists/1/entries",
                Map.of("dapp", Samples.PARTNER_DAPP, "filter", List.of(Map.of("method", "none"))),
                partner);
        edit("PUT", "/timelock", Map.of("seconds", Duration.ofDays(7).toSeconds()), admin);
        edit("POST", "/timelock/confirm", Map.of(), admin);
        recording.newUser("guarded", "unannounced");
    }

    private void collectOneOfTwoVotes() {
        Account account = ask("three-guardians", "SetGuardians", "guardians", Samples.GUARDIANS);
        approve("three-guardians");
        Eventually.get(
                () -> protection(account).get("guardians"),
                named -> assertThat(named).hasSize(3));
        product.call(account, "SignTypedData", "typedData", Samples.TYPED_DATA);
        recording.links.put("first-guardian", product.mailedLink(Samples.GUARDIANS.get(0)));
        recording.links.put("second-guardian", product.mailedLink(Samples.GUARDIANS.get(1)));
        product.follow(recording.links.get("first-guardian"), "approve").ok();
    }

    private void lockByGuardian() {
        Account stolen = ask("locked-by-guardian", "AddContact", "address", Samples.NEW_CONTACT);
        recording.keep("revoked", stolen);
        product.follow(recording.links.get("locked-by-guardian"), "lock").ok();
        Eventually.get(
                () -> product.call(stolen, "ListWallets").status(),
                status -> assertThat(status).isEqualTo(401));
        askToUnlock("locked-by-guardian", Account.signIn(product.stack().dev(), "guarded", stolen.email()));
    }

    private void lockByOperator() {
        Account account = recording.newUser("guarded", "locked-by-operator");
        product.sql(OPERATOR_LOCK.formatted(account.walletId()));
        askToUnlock("locked-by-operator", account);
    }

    private void askToUnlock(String name, Account account) {
        String summary = product.call(recording.keep(name, account), "UnlockWallet")
                .ok()
                .at("/approval/summary")
                .asText();
        recording.links.put(
                name,
                URI.create(product.stack().dev().approvalLink(account.email(), summary))
                        .getFragment());
    }

    /** A new user makes a request that needs approval, and the link of its mail is kept. */
    private Account ask(String name, String method, Object... fields) {
        Account account = recording.newUser("guarded", name);
        Reply reply = product.call(account, method, fields);
        assertThat(reply.body()).containsIgnoringCase("approval");
        recording.links.put(name, product.mailedLink(account.email()));
        return account;
    }

    private void approve(String name) {
        product.follow(recording.links.remove(name), "approve").ok();
    }

    private JsonNode protection(Account account) {
        return product.call(account, "GetProtection").ok();
    }

    private JsonNode edit(String verb, String path, Map<String, ?> body, String token) {
        Request post = Request.post(NETWORK + path, body).as("guarded").with("Authorization", "Bearer " + token);
        Reply reply = new Request(verb, post.path(), post.headers(), post.body())
                .sendTo(product.stack().url());
        assertThat(reply.outcome()).as(reply.body()).isEqualTo(Reply.OK);
        return PinnedRelease.json(reply.body());
    }
}
