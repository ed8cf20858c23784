package io.keystead.auth.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class BasicCredentialsFuzz {
    @Test
    void aHeaderIsRefusedOrGivesWhatItsSenderEncoded() throws IOException {
        Jazzer.fuzz(getClass(), Stream.of("Basic ZGV2OmRldi1zZXJ2ZXIta2V5", " BASIC  YTpiOmMK== ", "dev:a key:é\n"));
    }

    /** The input is tried as a header, and as the text that a client encodes. */
    public static void fuzzerTestOneInput(byte[] input) {
        String header = new String(input, ISO_8859_1);
        BasicCredentials.parse(header).ifPresent(read -> {
            String encoded = header.strip().substring("basic".length()).replaceAll("[\\s=]", "");
            assertGives(read, new String(Base64.getDecoder().decode(encoded), UTF_8));
        });

        String login = new String(input, UTF_8);
        Optional<BasicCredentials> sent =
                BasicCredentials.parse("Basic " + Base64.getEncoder().encodeToString(input));
        assertThat(sent.isPresent()).isEqualTo(login.contains(":") && input.length <= 300);
        sent.ifPresent(read -> assertGives(read, login));
    }

    private static void assertGives(BasicCredentials read, String login) {
        int colon = login.indexOf(':');
        assertThat(read.projectId()).isEqualTo(login.substring(0, colon).strip());
        assertThat(read.key().reveal()).isEqualTo(login.substring(colon + 1).strip());
    }
}
