package io.keystead.auth.starknet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.FakeStarknet;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.typeddata.Snip12;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class WalletSignInTest extends ServiceFixture {
    private static final Map<String, ?> TRANSFER =
            Map.of("legs", List.of(Map.of("to", "0x7", "amount", Map.of("low", "5", "high", "0"))));

    FakeStarknet starknet;

    private final Felt account = Felt.selector(UUID.randomUUID().toString());

    @BeforeEach
    void deploy() {
        starknet.trouble = null;
        starknet.accounts.put(account, FakeStarknet.Manner.OPEN_ZEPPELIN);
    }

    @ParameterizedTest
    @EnumSource(FakeStarknet.Manner.class)
    void everyKindOfAccountLogsInAndABadSignatureSpendsNothing(FakeStarknet.Manner manner) throws Exception {
        starknet.accounts.put(account, manner);
        ObjectNode proof = login();

        ObjectNode forged = proof.deepCopy();
        forged.withArray("signature").set(1, "1");
        assertThat(send("login", forged)
                        .refused(ErrorCode.INVALID_SIGNATURE)
                        .get("message")
                        .asText())
                .startsWith("Invalid signature");

        SignedJWT token = SignedJWT.parse(send("login", proof).ok().get("token").asText());
        JWKSet keys = JWKSet.parse(Answer.to(get("/.well-known/jwks.json")).ok().toString());
        assertThat(token.verify(new ECDSAVerifier(
                        keys.getKeyByKeyId(token.getHeader().getKeyID()).toECKey())))
                .isTrue();
        assertThat(token.getJWTClaimsSet().getAudience()).containsExactly("dev");
        assertThat(token.getJWTClaimsSet().getClaims())
                .containsEntry("wallet_address", account.padded())
                .containsEntry("wallet_chain_id", "SN_SEPOLIA");
    }

    @Test
    void aProofWorksOnceAndAnAccountIsOneUserHoweverItIsPadded() {
        ObjectNode proof = login();

        assertThat(Answer.race(
                        Stream.generate(() -> request("dev", "login", proof)).limit(12)))
                .containsOnlyOnce(0)
                .containsOnly(0, 7206);

        JsonNode again = send("login", login().put("account", account.padded().toUpperCase(Locale.ROOT)))
                .ok();
        assertThat(sql("select id from users where subject = ?", account.padded()))
                .containsExactly(again.get("userId").asText());
    }

    @Test
    void anyTemplateCanBeVerifiedAndOneMayRequireAKnownUser() {
        ObjectNode transfer = signed("Transfer", TRANSFER);
        send("login", transfer).invalid("template");
        assertThat(send("verify", transfer)
                        .refused(ErrorCode.KEY_NOT_FOUND)
                        .get("message")
                        .asText())
                .startsWith("User not found");

        send("login", login()).ok();

        assertThat(send("verify", transfer)
                        .ok()
                        .at("/message/legs/0/amount/low")
                        .asText())
                .isEqualTo("5");
    }

    @Test
    void anUndeployedAccountIsToldApartFromABadSignature() {
        starknet.accounts.remove(account);

        assertThat(send("login", login())
                        .refused(ErrorCode.SIGNER_NOT_FOUND)
                        .get("reason")
                        .asText())
                .isEqualTo("WALLET_NOT_DEPLOYED");
    }

    static Stream<String> troubles() {
        return Stream.of(
                FakeStarknet.error(24, "Block not found"),
                FakeStarknet.error(-32603, "Internal error"),
                "\"result\":\"0x1\"",
                "\"result\":[7]",
                "broken");
    }

    @ParameterizedTest
    @MethodSource("troubles")
    void aNodesTroubleIsNoVerdictAndTheProofStillWorksAfterIt(String trouble) {
        ObjectNode proof = login();
        starknet.trouble = trouble;
        assertThat(send("login", proof).json().get("reason").asText()).isEqualTo("NETWORK_ERROR");

        starknet.trouble = null;
        send("login", proof).ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /domain        | chainId     | "SN_MAIN"    | 7200 | typedData.domain.chainId
            /domain        | name        | "Other"      | 7200 | typedData.domain.name
            ''             | primaryType | "StarknetDomain" | 7200 | typedData.primaryType
            /types/Login/0 | type        | "felt"       | 7200 | typedData.types
            /message       | admin       | true         | 7200 | typedData.message.admin
            /message       | timestamp   | 1700000000   | 7004 | typedData.message.timestamp
            /message       | timestamp   | 99999999999  | 7206 | typedData.message.nonce
            /message       | nonce       | "0x5"        | 7206 | typedData.message.nonce
            /message       | username    | "b"          | 7206 | typedData.message.nonce
            /message       | username    | 97           | 7206 | typedData.message.nonce
            """)
    void typedDataThatTheServerDidNotIssueIsRefusedEvenIfItIsSigned(
            String parent, String field, String value, int code, String blamed) {
        ObjectNode altered = (ObjectNode) login().get("typedData");
        ((ObjectNode) altered.at(parent)).set(field, Json.readTrusted(value, JsonNode.class));

        Answer answer = send(
                "login",
                proof(
                        "Login",
                        altered,
                        field.equals("primaryType")
                                ? Felt.ONE
                                : Snip12.parse(altered).hash(account)));

        assertThat(List.of(answer.code(), answer.json().at("/details/field").asText()))
                .containsExactly(code, blamed);
    }

    @Test
    void aProofIsForOneProject() {
        Answer.to(request("other", "login", login())).refused(ErrorCode.PRECONDITION_FAILED);
    }

    @Test
    void aBadChallengeIsRefusedByField() {
        challenge("Nothing", Map.of()).invalid("template");
        challenge("Login", Map.of()).invalid("message.username");
        challenge("Login", Map.of("username", "Grüße")).invalid("message.username");
        challenge("Login", Map.of("username", "a", "nonce", 1)).invalid("message.nonce");
        challenge("Transfer", Map.of("legs", List.of(Map.of("to", "0x7", "amount", 5))))
                .invalid("message.legs[0].amount");
    }

    @Test
    void theHashRouteShowsEachStep() {
        JsonNode typedData = login().get("typedData");

        JsonNode hashes =
                send("hash", Map.of("account", account, "typedData", typedData)).ok();

        assertThat(hashes.get("encodeType").asText())
                .isEqualTo("\"Login\"(\"username\":\"shortstring\",\"timestamp\":\"timestamp\",\"nonce\":\"felt\")");
        assertThat(hashes.get("hash").asText())
                .isEqualTo(Snip12.parse(typedData).hash(account).toString());
        send("hash", Map.of("account", "12", "typedData", typedData)).invalid("account");
        send("hash", Map.of("account", account, "typedData", Map.of())).invalid("typedData.domain");
    }

    private ObjectNode login() {
        return signed("Login", Map.of("username", "a"));
    }

    private ObjectNode signed(String template, Map<String, ?> message) {
        JsonNode typedData = challenge(template, message).ok().get("typedData");
        return proof(template, typedData, Snip12.parse(typedData).hash(account));
    }

    private ObjectNode proof(String template, JsonNode typedData, Felt hash) {
        return Json.MAPPER.valueToTree(Map.of(
                "template",
                template,
                "account",
                account,
                "typedData",
                typedData,
                "signature",
                FakeStarknet.sign(account, hash)));
    }

    private Answer challenge(String template, Map<String, ?> message) {
        return send("challenge", Map.of("template", template, "account", account, "message", message));
    }

    private Answer send(String route, Object body) {
        return Answer.to(request("dev", route, body));
    }

    private HttpRequest.Builder request(String project, String route, Object body) {
        return get("/v1/starknet/" + route)
                .header("X-Access-Key", project + "-access-key")
                .POST(HttpRequest.BodyPublishers.ofString(Json.text(body)));
    }
}
