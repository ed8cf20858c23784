package io.keystead.acceptance;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.AppBackend;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class IdTokenTest {
    private final Keystead keystead;
    private final AppBackend backend;
    private final User user;

    IdTokenTest(Keystead keystead) {
        this.keystead = keystead;
        backend = new AppBackend(keystead.url());
        user = keystead.newUser();
    }

    @Test
    void aBackendLearnsTheWalletAndTheCustomClaims() throws Exception {
        String token = user.wallet().getIdToken(Duration.ofMinutes(5), Map.of("plan", "gold"));

        JsonNode claims = backend.verify(token).orElseThrow();
        assertThat(Stream.of("iss", "aud", "wallet_address", "email", "plan")
                        .map(name -> claims.path(name).asText()))
                .containsExactly(keystead.url(), Keystead.DEV, user.address(), user.email(), "gold");
        assertThat(claims.path("exp").asLong() - claims.path("iat").asLong()).isEqualTo(300);
    }

    @Test
    void eitherReplicasTokenVerifiesAndNotWithAnotherTokensSignature() throws Exception {
        String other = user.wallet().getIdToken();
        for (String replica : keystead.authReplicas()) {
            String token = user.device()
                    .request("GetIDToken", Map.of("walletId", user.walletId()))
                    .sendTo(replica)
                    .ok()
                    .path("idToken")
                    .asText();

            assertThat(backend.verify(token)).isPresent();
            assertThat(backend.verify(
                            token.substring(0, token.lastIndexOf('.')) + other.substring(other.lastIndexOf('.'))))
                    .isEmpty();
        }
    }

    @Test
    void aCallerCannotSetTheServersClaims() {
        assertThat(List.of("sub", "aud", "exp", "wallet_address"))
                .allSatisfy(claim -> assertThat(refusalOf(
                                        () -> user.wallet().getIdToken(Duration.ofMinutes(1), Map.of(claim, "x")))
                                .details()
                                .path("field")
                                .asText())
                        .isEqualTo("customClaims." + claim));
    }
}
