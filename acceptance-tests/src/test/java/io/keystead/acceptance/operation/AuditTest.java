package io.keystead.acceptance.operation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.devstack.Service;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@AcceptanceTest
class AuditTest {
    private final Keystead keystead;
    private final String signing;

    AuditTest(Keystead keystead) {
        this.keystead = keystead;
        signing = keystead.stack().replicas(Service.SIGNING).get(0).url();
    }

    @Test
    void anOperatorFindsSignaturesByWalletUserAndTime() {
        User user = keystead.newUser();
        user.wallet().signMessage(Network.LOCAL, "first");
        keystead.newUser().assertSigns();
        user.wallet().signMessage(Network.LOCAL, "second");

        JsonNode records =
                ask("walletId=" + user.walletId().toUpperCase(Locale.ROOT)).ok().get("records");

        assertThat(records.findValuesAsText("digest")).containsExactly(digest("first"), digest("second"));
        assertThat(records.findValuesAsText("credentialId")).containsOnly(user.credentialId());
        String byUser = "userId=" + records.at("/0/userId").asText();
        String second = records.at("/1/signedAt").asText();
        assertThat(ask(byUser).ok().get("records")).isEqualTo(records);
        assertThat(ask(byUser + "&from=" + second).ok().findValuesAsText("digest"))
                .containsExactly(digest("second"));
        assertThat(ask(byUser + "&from=2020-01-01&to=" + second.replace("Z", "+00:00"))
                        .ok()
                        .findValuesAsText("digest"))
                .containsExactly(digest("first"));
        String asPostgresPrintsIt = second.replace("T", "%20").replace("Z", "%2B00");
        assertThat(ask(byUser + "&from=" + asPostgresPrintsIt).ok().findValuesAsText("digest"))
                .containsExactly(digest("second"));
    }

    @Test
    void pagesMissNoneOfTheRecordsThatShareACommit() {
        User user = keystead.newUser();
        Request.race(Stream.generate(user::signingRequest).limit(30).toList(), List.of(keystead.url()))
                .forEach(Reply::ok);
        String query = "limit=4&walletId=" + user.walletId();

        JsonNode page = ask(query).ok();
        List<String> ids = new ArrayList<>(page.findValuesAsText("id"));
        while (page.has("cursor")) {
            page = ask(query + "&cursor=" + page.get("cursor").asText()).ok();
            ids.addAll(page.findValuesAsText("id"));
        }

        assertThat(ids).hasSize(30).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "walletId=1,walletId",
        "wallet=1,wallet",
        "from=today,from",
        "to=2026-02-30,to",
        "limit=1001,limit",
        "cursor=x,cursor",
        "limit=1&limit=2,limit"
    })
    void aBadFilterIsNamed(String query, String field) {
        assertThat(ask(query).error().at("/details/field").asText()).isEqualTo(field);
    }

    @Test
    void itNeedsTheOperatorsTokenAndIsNotPublic() {
        assertThat(Request.get("/q/audit").sendTo(signing).status()).isEqualTo(401);
        assertThat(Request.get("/q/audit")
                        .with("Authorization", "Bearer dev-admin-token")
                        .sendTo(signing)
                        .status())
                .isEqualTo(401);
        assertThat(request("").sendTo(keystead.url()).status()).isEqualTo(404);
    }

    private Reply ask(String query) {
        return request(query).sendTo(signing);
    }

    private static Request request(String query) {
        return Request.get("/q/audit?" + query).with("Authorization", "Bearer dev-operator-token");
    }

    private static String digest(String message) {
        return Bytes.of(PersonalMessage.digest(message)).toString();
    }
}
