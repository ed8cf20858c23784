package io.keystead.signing.server.x402;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Words;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.YamlFile;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class PaymentReaderFuzz {
    private static final String TOKEN = "0x" + "11".repeat(20);
    private static final Network NETWORK = YamlFile.parse(
            "{name: local, chainId: 31337, tokens: [{symbol: USDC, address: '%s', decimals: 6}]}".formatted(TOKEN),
            Network.class);
    private static final String REQUEST = """
            {"paymentPayload": {"x402Version": 2, "accepted": {"scheme": "exact", "network": "eip155:31337"},
              "payload": {"signature": "0x%s", "authorization": {"from": "%3$s", "to": "%3$s", "value": "5",
                "validAfter": "0", "validBefore": "99", "nonce": "0x%4$s"}}},
             "paymentRequirements": {"scheme": "exact", "network": "eip155:31337", "asset": "%2$s", "payTo": "%3$s",
              "amount": "5", "maxTimeoutSeconds": 60, "extra": {"name": "USD Coin", "version": "2"}}}""";

    @Test
    void aPaymentIsRefusedOrPaysTheSellerWhatWasAsked() throws IOException {
        String wrapped =
                "%064x%064x%064x%064x%064x%s".formatted(1, 96, 128, 0, 32, "33".repeat(32) + "6492".repeat(16));
        List<String> seeds = Stream.of("33".repeat(64) + "1b", wrapped)
                .map(signature -> REQUEST.formatted(signature, TOKEN, "0x" + "22".repeat(20), "44".repeat(32)))
                .toList();
        seeds.forEach(seed -> read(Json.readTrusted(seed, JsonNode.class)));
        Jazzer.fuzz(getClass(), seeds.stream());
    }

    public static void fuzzerTestOneInput(byte[] input) {
        JsonNode request;
        SignedPayment payment;
        try {
            request = Json.read(input, JsonNode.class);
            payment = read(request);
        } catch (ApiException | Refusal refused) {
            return;
        }
        JsonNode asked = request.path("paymentRequirements");
        TransferAuthorization authorization = payment.authorization();
        assertThat(authorization.to()).isEqualTo(JsonValues.address(asked.path("payTo")));
        assertThat(authorization.value()).isPositive().isEqualTo(JsonValues.integer(asked.path("amount"), false, 256));
        assertThat(TransferAuthorization.read(authorization.typedData())).contains(authorization);
        assertThat(payment.call().to()).isEqualTo(Address.parse(TOKEN));
        // The call begins with from, to and value.
        assertThat(payment.call().data().slice(4, 100))
                .isEqualTo(Bytes.concat(
                        Words.of(authorization.from()), Words.of(authorization.to()), Words.of(authorization.value())));
        assertThat(payment.signature().byKey()).isFalse();
    }

    private static SignedPayment read(JsonNode request) {
        return new PaymentReader(request.path("paymentPayload"), request.path("paymentRequirements"))
                .read(PaymentReader.VERSION, List.of(NETWORK));
    }
}
