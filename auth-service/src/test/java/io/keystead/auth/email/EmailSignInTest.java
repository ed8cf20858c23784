package io.keystead.auth.email;

import static io.keystead.platform.errors.ErrorCode.ANSWER_INCORRECT;
import static io.keystead.platform.errors.ErrorCode.AUTH_METHOD_UNAVAILABLE;
import static io.keystead.platform.errors.ErrorCode.CHALLENGE_EXPIRED;
import static io.keystead.platform.errors.ErrorCode.COMMITMENT_CONSUMED;
import static io.keystead.platform.errors.ErrorCode.TOO_MANY_ATTEMPTS;
import static io.keystead.platform.errors.ErrorCode.UNAUTHORIZED;
import static io.keystead.platform.errors.ErrorCode.USAGE_LIMIT_EXCEEDED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.Device.Code;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.json.Json;
import io.keystead.testbed.LocalSmtp;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class EmailSignInTest extends ServiceFixture {
    @Test
    void aMailedCodeSignsInAndTheNextSignInFindsTheWallets() {
        Device first = device();
        JsonNode welcome = first.signIn(address);
        assertThat(welcome.get("identity")).isEqualTo(Json.MAPPER.valueToTree(Map.of("type", "email", "sub", address)));
        assertThat(welcome.get("wallets").toString()).isEqualTo("[]");
        assertThat(welcome.get("email").asText()).isEqualTo(address);
        assertThat(welcome.at("/credential/credentialId").asText())
                .isEqualTo(first.key().id());
        assertThat(welcome.at("/credential/isCaller").asBoolean()).isTrue();
        assertThat(sql("select email_verified from users where subject = ?", address))
                .containsExactly("t");

        String wallet = first.createWallet();
        assertThat(device("dev", Key.secp256k1())
                        .signIn(address)
                        .at("/wallets/0/id")
                        .asText())
                .isEqualTo(wallet);
    }

    @Test
    void theMailHasTextAndHtmlAndTheProjectsNameStaysText() {
        Code code = device().askForCode(address);
        LocalSmtp.Mail letter = mail.inbox(address).get(0);
        assertThat(letter.subject()).matches("\\d{6} is your Dev <b>& Co</b> sign-in code");
        assertThat(letter.text()).contains(code.digits(), "Dev <b>& Co</b>", "10 minutes");
        assertThat(letter.html())
                .contains(code.digits(), "Dev &lt;b&gt;&amp; Co")
                .doesNotContain("<b>");
    }

    @Test
    void anAddressInAnyCaseOrPaddingIsOneUserButEachProjectHasItsOwn() {
        String wallet = signedIn().createWallet();
        assertThat(device().signIn("  " + address.toUpperCase(Locale.ROOT) + "\n")
                        .at("/wallets/0/id")
                        .asText())
                .isEqualTo(wallet);
        assertThat(device("other", Key.p256()).signIn(address).get("wallets")).isEmpty();
    }

    @Test
    void aWrongCodeMayBeRetriedAndTheFifthTryStillCounts() {
        Device device = device();
        Code code = device.askForCode(address);
        for (int left = 4; left >= 1; left--) {
            assertThat(device.call("CompleteAuth", code.wrongAnswer())
                            .refused(ANSWER_INCORRECT)
                            .at("/details/attemptsLeft")
                            .asInt())
                    .isEqualTo(left);
        }
        device.call("CompleteAuth", code.answer()).ok();
        device.call("CompleteAuth", code.answer()).refused(COMMITMENT_CONSUMED);
    }

    @Test
    void twentyGuessesAtOnceGetFiveTries() {
        Device device = device();
        Code code = device.askForCode(address);
        List<Integer> codes = Answer.race(Stream.generate(() -> device.signed("CompleteAuth", code.wrongAnswer()))
                .limit(20));
        assertThat(codes)
                .containsOnly(7003, 7005)
                .filteredOn(each -> each == 7003)
                .hasSize(5);
        device.call("CompleteAuth", code.answer()).refused(TOO_MANY_ATTEMPTS);
    }

    @Test
    void theRightCodeSentFiveTimesAtOnceWinsOnce() {
        Device device = device();
        Code code = device.askForCode(address);
        assertThat(Answer.race(Stream.generate(() -> device.signed("CompleteAuth", code.answer()))
                        .limit(5)))
                .containsOnlyOnce(0)
                .isSubsetOf(0, 7008, 7206);
    }

    @Test
    void firstSignInsAtOnceMakeOneUser() {
        assertThat(Answer.race(Stream.generate(this::device)
                        .limit(6)
                        .map(device -> device.signed(
                                "CompleteAuth", device.askForCode(address).answer()))))
                .containsOnly(0);
        assertThat(sql("select id from users where subject = ?", address)).hasSize(1);
    }

    @Test
    void aCodeLivesTenMinutes() {
        Device device = device();
        Code young = device.askForCode(address);
        Code old = device.askForCode(address);
        sql(
                "update commitments set expires_at = expires_at - interval '8 minutes' where id = ?::uuid",
                young.verifier());
        sql(
                "update commitments set expires_at = expires_at - interval '10 minutes' where id = ?::uuid",
                old.verifier());
        device.call("CompleteAuth", old.answer()).refused(CHALLENGE_EXPIRED);
        device.call("CompleteAuth", young.answer()).ok();
    }

    @Test
    void anotherKeyCanNeitherUseACodeNorWasteItsTries() {
        Device owner = device();
        Code code = owner.askForCode(address);
        Device stranger = device();
        for (int i = 0; i < 6; i++) {
            stranger.call("CompleteAuth", code.answer()).refused(COMMITMENT_CONSUMED);
        }
        device("other", owner.key()).call("CompleteAuth", code.answer()).refused(COMMITMENT_CONSUMED);
        owner.call("CompleteAuth", code.answer()).ok();
    }

    @Test
    void wrongGuessesAddUpAcrossCodesKeysAndClientAddresses() {
        var guesses = new ArrayList<java.net.http.HttpRequest.Builder>();
        for (int client = 1; client <= 4; client++) {
            Device device = device();
            Code code = device.askForCode(address);
            for (int i = 0; i < 5; i++) {
                guesses.add(device.signed("CompleteAuth", code.wrongAnswer())
                        .header("X-Forwarded-For", "192.0.2." + client));
            }
        }
        assertThat(Answer.race(guesses.stream()))
                .containsOnly(7003, 7205)
                .filteredOn(each -> each == 7003)
                .hasSize(12);

        Device owner = device();
        Code code = owner.askForCode(address);
        Answer locked = owner.call("CompleteAuth", code.answer());
        locked.refused(USAGE_LIMIT_EXCEEDED);
        assertThat(Long.parseLong(locked.header("Retry-After"))).isBetween(86_000L, 86_400L);

        sql("update email_budgets set resets_at = now() where address = ?", address);
        owner.call("CompleteAuth", code.answer()).ok();
    }

    @Test
    void aRightCodeCostsNoGuess() {
        signedIn();
        assertThat(sql("select used from email_budgets where address = ? and kind = 'wrongGuessesPerDay'", address))
                .containsExactly("0");
    }

    @Test
    void anAddressIsSentOnlyItsBudgetOfCodes() {
        assertThat(Answer.race(
                        Stream.generate(() -> device().codeRequest(address)).limit(14)))
                .containsOnly(0, 7205)
                .filteredOn(each -> each == 0)
                .hasSize(10);
        assertThat(mail.inbox(address)).hasSize(10);
        assertThat(Long.parseLong(Answer.to(device().codeRequest(address)).header("Retry-After")))
                .isBetween(3_300L, 3_600L);
        device().askForCode(Device.newAddress());
    }

    @Test
    void repliesAreAlikeWithAndWithoutAnAccount() {
        signedIn();
        assertThat(observe(address)).isEqualTo(observe(Device.newAddress()));
    }

    private String observe(String handle) {
        Device device = device();
        Answer commit = Answer.to(device.codeRequest(handle));
        var code = new Code(commit.ok().get("verifier").asText(), "", "wrong");
        return (commit.json() + " " + device.call("CompleteAuth", code.answer()).json())
                .replace(handle, "ADDRESS")
                .replaceAll("[0-9a-f-]{36}", "ID");
    }

    @Test
    void whenSmtpIsDownTheCallerIsToldAndKeepsTheBudget() {
        mail.whileDown(() -> {
            for (int i = 0; i < 11; i++) {
                Answer answer = Answer.to(device().codeRequest(address));
                assertThat(answer.status()).isEqualTo(503);
                assertThat(answer.json().get("message").asText()).contains("mail server");
                assertThat(answer.json().get("retryable").asBoolean()).isTrue();
            }
        });
        signedIn();
    }

    @Test
    void anOutageOfSigningServiceDoesNotCostTheCode() {
        Device device = device();
        Code code = device.askForCode(address);
        signing.down = true;
        assertThat(device.call("CompleteAuth", code.answer()).status()).isEqualTo(503);
        signing.down = false;
        device.listWallets().refused(UNAUTHORIZED);
        device.call("CompleteAuth", code.answer()).ok();
    }

    @Test
    void theDatabaseHoldsNeitherTheCodeNorItsAnswer() {
        Code code = device().askForCode(address);
        assertThat(databaseDump())
                .contains(code.verifier())
                .doesNotContain(code.challenge(), code.answer().get("answer").toString());
        assertThat(sql("select details from commitments where id = ?::uuid", code.verifier())
                        .get(0)
                        .replace(address, ""))
                .doesNotContain(code.digits());
    }

    @ParameterizedTest
    @CsvSource({"60, 60", "604800, 604800", ", 604800", "9223372036854775807, 864000"})
    void theLifetimeIsHonouredUpToTheProjectsMaximum(Long asked, long granted) {
        Device device = device();
        Map<String, Object> answer = device.askForCode(address).answer();
        answer.put("lifetime", asked);
        Instant before = Instant.now().minusMillis(1);
        Instant expiry = Instant.parse(device.call("CompleteAuth", answer)
                .ok()
                .at("/credential/expiresAt")
                .asText());
        assertThat(expiry.minusSeconds(granted)).isBetween(before, Instant.now());
    }

    @Test
    void badFieldsAreNamedAndCostNoTry() {
        Device device = device();
        Code code = device.askForCode(address);
        Map.of("lifetime", 0, "answer", " ").forEach((field, value) -> {
            Map<String, Object> answer = code.answer();
            answer.put(field, value);
            device.call("CompleteAuth", answer).invalid(field);
        });
        Answer.to(device.codeRequest("a@example.test\r\nBcc: b@example.test")).invalid("handle");
        device.call("CommitVerifier", Map.of("identityType", "email", "authMode", "otp"))
                .invalid("handle");
        device.call("CommitVerifier", Map.of("identityType", "phone", "authMode", "otp"))
                .refused(AUTH_METHOD_UNAVAILABLE);
        device.call("CompleteAuth", new Code("not-an-id", "", "").answer()).refused(COMMITMENT_CONSUMED);
        assertThat(sql("select attempts from commitments where id = ?::uuid", code.verifier()))
                .containsExactly("0");

        Map<String, Object> padded = code.answer();
        padded.put("answer", " " + padded.get("answer") + "=");
        padded.put("identityType", " Email");
        device.call("CompleteAuth", padded).ok();
    }
}
