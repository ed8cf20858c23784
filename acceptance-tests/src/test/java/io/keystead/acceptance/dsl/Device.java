package io.keystead.acceptance.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.client.credentials.RequestSignature;
import io.keystead.devstack.dev.DevApi;
import java.util.List;
import java.util.Map;

/** A credential's key, for tests that hold, repeat or aim a signed request themselves. */
public record Device(String project, CredentialSigner signer) {
    public static Device of(String project) {
        return new Device(project, new P256CredentialSigner());
    }

    public Request request(String method, Map<String, ?> body) {
        Request unsigned = Request.post("/rpc/Wallet/" + method, body).as(project);
        return unsigned.with(
                RequestSignature.HEADER,
                RequestSignature.of(
                        signer, project, unsigned.path(), unsigned.body().getBytes(UTF_8)));
    }

    public Request codeRequest(String email) {
        return request(
                "CommitVerifier",
                Map.of("identityType", "email", "authMode", "otp", "metadata", Map.of(), "handle", email));
    }

    /** Has the server at {@code url} mail a code, and reads it. */
    public Challenge askForCode(DevApi dev, String url, String email) {
        int earlier = dev.codes(email).size();
        JsonNode committed = codeRequest(email).sendTo(url).ok();
        List<String> codes =
                Eventually.get(() -> dev.codes(email), all -> assertThat(all).hasSize(earlier + 1));
        return new Challenge(
                this,
                committed.path("verifier").asText(),
                committed.path("challenge").asText(),
                codes.get(0));
    }
}
