package io.keystead.auth.requests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

public class SignatureHeaderFuzz {
    @Test
    void aHeaderIsRefusedOrIsWellFormedInEveryPart() throws IOException {
        var requests = Json.MAPPER.readTree(
                getClass().getResource("/vectors/requests.json").openStream());
        Jazzer.fuzz(getClass(), requests.findValuesAsText("oms-wallet-signature").stream());
    }

    public static void fuzzerTestOneInput(byte[] input) {
        SignatureHeader header;
        try {
            // As the HTTP server decodes a header.
            header = SignatureHeader.parse(new String(input, ISO_8859_1));
        } catch (ApiException refusal) {
            assertThat(refusal.body().code()).isEqualTo(7201);
            return;
        }
        assertThat(header.nonce()).isNotNegative();
        assertThat(new BigInteger(header.nonceDigits())).isEqualTo(header.nonce());
        assertThat(CredentialIds.canonical(header.credentialId())).contains(header.credentialId());
        assertThat(header.credentialId()).hasSize(2 + 2 * header.algorithm().credentialLength);
        assertThat(header.signature().length()).isEqualTo(header.algorithm().signatureLength);
    }
}
