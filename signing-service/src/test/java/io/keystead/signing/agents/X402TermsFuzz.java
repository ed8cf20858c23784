package io.keystead.signing.agents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class X402TermsFuzz {
    @Test
    void termsGiveOffersThatCanBeSignedOrARefusalThatRepeatsNothing() throws IOException {
        byte[] terms = Json.bytes(X402TermsTest.terms("0x" + "11".repeat(20), "0x" + "22".repeat(20), 5));
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        new String(terms, UTF_8),
                        "Payment-Required: " + Base64.getEncoder().encodeToString(terms)));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        List<X402Offer> offers;
        try {
            offers = X402Terms.offers(TextNode.valueOf(new String(input, UTF_8)), 31337);
        } catch (ApiException refusal) {
            assertThat(Json.text(refusal.body())).contains(X402Terms.FIELD).doesNotContain("IGNORE");
            return;
        }
        assertThat(offers).hasSizeBetween(1, X402Terms.MAX_OFFERS);
        for (X402Offer offer : offers) {
            assertThat(offer.amount()).isBetween(BigInteger.ONE, Amounts.MAX);
            assertThat(offer.validity()).isBetween(Duration.ofSeconds(10), Duration.ofMinutes(10));
            var authorization = new TransferAuthorization(
                    new TransferAuthorization.Domain(offer.name(), offer.version(), BigInteger.ONE, offer.token()),
                    offer.payee(),
                    offer.payee(),
                    offer.amount(),
                    BigInteger.ZERO,
                    BigInteger.TEN,
                    offer.fingerprint());
            assertThat(TransferAuthorization.read(authorization.typedData())).contains(authorization);
            byte[] header = Base64.getDecoder().decode(offer.header(authorization, Bytes.EMPTY));
            X402Offer echoed = X402Offer.read(
                    offer.resource(), Json.read(header, JsonNode.class).path("accepted"));
            assertThat(echoed.fingerprint()).isEqualTo(offer.fingerprint());
        }
    }
}
