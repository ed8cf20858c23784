package io.keystead.signing.server.wallets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.OutsideKey;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WalletImportsTest extends ServiceTest {

    private static final String SUBMIT = "/v1/wallets/import/submit";

    private final ServerKey key = ServerKey.of("sponsored");
    private final ServerKey otherProject = ServerKey.of("unsponsored");
    private final OutsideKey outside = OutsideKey.random();

    @Test
    void anImportIsMarkedAuditedAndAnnouncedOnceHoweverOftenItIsSent() {
        List<JsonNode> answers = inParallel(4, i -> submit(key, outside).ok());

        JsonNode wallet = answers.get(0);
        String id = wallet.get("id").asText();
        assertThat(answers).containsOnly(wallet);
        assertThat(wallet.get("address").asText()).isEqualTo(outside.address());
        assertThat(wallet.get("imported_at")).isEqualTo(wallet.get("created_at"));
        assertThat(sql("select kind || ' ' || credential_id from audit_record where key_id = ?", id))
                .containsExactly("import " + key.id());
        assertThat(events("keystead.wallets", id))
                .singleElement()
                .matches(event -> event.get("data").has("importedAt"));
    }

    @Test
    void anAddressIsOneWalletEvenWhenProjectsRaceForIt() {
        List<Reply> replies = inParallel(2, i -> submit(i == 0 ? key : otherProject, outside));

        assertThat(replies).extracting(Reply::status).containsExactlyInAnyOrder(200, 409);
        assertThat(replies).extracting(Reply::message).contains("wallet.address is already in use on this server");
        assertThat(sql("select id from wallet where address = ?", outside.address()))
                .hasSize(1);
    }

    @Test
    void aRelayersAccountIsNoWallet() {
        String id = submit(key, OutsideKey.random()).ok().get("id").asText();
        sql("insert into relayer (id, network, position, address) values (?, 'retired', 0, ?)", id, outside.address());
        try {
            assertThat(submit(key, outside).blames("wallet.address").status()).isEqualTo(409);
        } finally {
            sql("delete from relayer where id = ?", id);
        }
    }

    @Test
    void withoutTheKeyNobodyLearnsOfAnotherProjectsWallet() {
        submit(otherProject, outside).ok();
        var guess = new OutsideKey(OutsideKey.random().secret(), outside.address());

        assertThat(statuses(true, List.of(outside.row(key, User.of("sponsored"), false))))
                .containsExactly("ready");
        assertThat(submit(key, guess).blames("wallet.address").message()).endsWith("is not the address of the key");
    }

    @Test
    void aCiphertextWorksOnlyInItsProjectAndUntilTheEndOfTheNextHour() {
        ServerKey own = ServerKey.of("thrifty");
        Object first = Map.of("wallet", outside.encrypted(own));
        Object second = Map.of("wallet", OutsideKey.random().encrypted(own));
        String older = "update import_key set hour = hour - 1 where project_id = 'thrifty' and public_key = ?";
        String publicKey = OutsideKey.importKeyOf(own);
        OutsideKey.importKeyOf(otherProject);

        otherProject.post(SUBMIT, first).blames("wallet.ciphertext");
        sql(older, publicKey);
        assertThat(OutsideKey.importKeyOf(own)).isNotEqualTo(publicKey);
        own.post(SUBMIT, first).ok();
        sql(older, publicKey);
        own.post(SUBMIT, second).blames("wallet.ciphertext");
    }

    @Test
    void aPublicKeyThatWasWrittenIntoTheDatabaseIsNotHandedOut() {
        ServerKey own = ServerKey.of("allowing");
        OutsideKey.importKeyOf(own);
        sql("update import_key set public_key = ? where project_id = 'allowing'", OutsideKey.importKeyOf(key));

        assertThat(own.post("/v1/wallets/import/init", Map.of()).body().has("encryption_public_key"))
                .isFalse();
    }

    @Test
    void aBackendThatAsksForANewWalletIsNeverGivenAnImportedOne() {
        String customer = UUID.randomUUID().toString();
        key.post(SUBMIT, Map.of("wallet", outside.encrypted(key), "external_id", customer))
                .ok();

        key.post("/v1/wallets", Map.of("chain_type", "ethereum", "external_id", customer))
                .blames("external_id");
        key.post(SUBMIT, Map.of("wallet", OutsideKey.random().encrypted(key), "external_id", customer))
                .blames("external_id");
    }

    @Test
    void approversAreToldThatASweepDestinationWasImported() {
        ServerKey own = ServerKey.of("guarded");
        String id = submit(own, outside).ok().get("id").asText();

        own.post("/v1/wallets/" + id + "/sweep_destination", Map.of()).ok();

        assertThat(sql("select approval::text from approval where wallet_id = ?", id))
                .singleElement()
                .asString()
                .contains("Its key was imported");
        own.call("DELETE", "/v1/wallets/" + id + "/sweep_destination", null).ok();
    }

    @Test
    void noOtherScopeImportsAndNoForwardedRequestNamesAUser() {
        ServerKey allButImport = key.with(Stream.of(ServerScope.values())
                .filter(scope -> scope != ServerScope.WALLETS_IMPORT)
                .toArray(ServerScope[]::new));
        Object wallet = outside.encrypted(key);

        assertThat(allButImport.post(SUBMIT, Map.of("wallet", wallet)).status()).isEqualTo(403);
        assertThat(allButImport.post("/v1/wallets/import/init", Map.of()).status())
                .isEqualTo(403);
        key.post(SUBMIT, Map.of("wallet", wallet, "owner", Map.of("user_id", UUID.randomUUID())))
                .blames("owner.user_id");
    }

    @Test
    void eachRowOfABatchHasItsOwnOutcome() {
        User ada = User.of("sponsored");
        TestWallet first = outside.importFor(ada, chain);
        OutsideKey twice = OutsideKey.random();
        List<Object> rows = new ArrayList<>(List.of(
                outside.row(key, ada, true),
                new OutsideKey(outside.secret(), "0x12").row(key, ada, false),
                outside.row(key, User.of("sponsored"), false),
                OutsideKey.random().row(key, ada, true),
                twice.row(key, ada, false),
                twice.row(key, User.of("sponsored"), false)));
        Stream.generate(() -> OutsideKey.random().row(key, ada, false)).limit(4).forEach(rows::add);
        String expected = "exists refused refused refused ready refused ready ready ready refused";

        assertThat(String.join(" ", statuses(true, rows))).isEqualTo(expected);
        assertThat(String.join(" ", statuses(false, rows))).isEqualTo(expected.replace("ready", "imported"));
        JsonNode listed = ada.call("ListWallets", Map.of()).ok().get("wallets");
        assertThat(listed).hasSize(5).allMatch(wallet -> wallet.has("importedAt"));
        assertThat(listed.at("/0/id").asText()).isEqualTo(first.id());
    }

    @Test
    void badInputNamesItsField() {
        byte[] offTheCurve = new byte[65];
        offTheCurve[0] = 4;
        Map<String, List<Object>> cases = Map.of(
                "address", List.of("0x12", Chain.newAddress()),
                "chain_type", List.of("starknet", "solana"),
                "entropy_type", List.of("seed"),
                "index", List.of(1),
                "encryption_type", List.of("RSA"),
                "encapsulated_key", List.of("!", "AA==", Base64.getEncoder().encodeToString(offTheCurve)),
                "ciphertext", List.of("", "AA==", "A".repeat(64), "A".repeat(4000)));

        cases.forEach((field, values) -> values.forEach(value -> {
            Map<String, Object> wallet = outside.encrypted(key);
            wallet.put(field, value);
            key.post(SUBMIT, Map.of("wallet", wallet)).blames("wallet." + field);
        }));
        for (int length : List.of(31, 32)) {
            submit(key, new OutsideKey(Bytes.of(new byte[length]), outside.address()))
                    .blames("wallet.ciphertext");
        }
    }

    private List<String> statuses(boolean dryRun, List<?> rows) {
        return OutsideKey.importRows(key, dryRun, rows)
                .ok()
                .get("results")
                .valueStream()
                .map(result -> result.get("status").asText())
                .toList();
    }

    private static Reply submit(ServerKey key, OutsideKey outside) {
        return key.post(SUBMIT, Map.of("wallet", outside.encrypted(key)));
    }
}
