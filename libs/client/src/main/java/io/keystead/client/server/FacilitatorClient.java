package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Verifies and settles the x402 payments to a paid API. A refused payment is an answer, and not an exception. */
public final class FacilitatorClient {
    private static final int VERSION = 2;

    private final ServerApi api;

    FacilitatorClient(ServerApi api) {
        this.api = api;
    }

    /**
     * What a seller asks for, as in the {@code accepts} of its 402.
     *
     * @param network in CAIP-2, such as {@code eip155:8453}
     * @param amount in the token's smallest unit
     */
    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    public record Requirements(
            String scheme,
            String network,
            BigInteger amount,
            String asset,
            String payTo,
            int maxTimeoutSeconds,
            TokenDomain extra) {}

    /** The name and version of a token's EIP-712 domain. */
    public record TokenDomain(String name, String version) {}

    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    public record Verification(
            @JsonProperty(value = "isValid", required = true)
            boolean isValid,

            @Nullable String invalidReason,
            @Nullable String invalidMessage,
            @Nullable String payer) {}

    /** Deliver only if {@code success} is true, which it is once for each payment. {@code transaction} may be empty. */
    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    public record Settlement(
            @JsonProperty(required = true) boolean success,
            @Nullable String errorReason,
            @Nullable String errorMessage,
            @Nullable String payer,
            String transaction,
            String network) {
        /** Whether the payment is on its way, so that settling it again will tell its outcome. */
        public boolean isPending() {
            return "settlement_pending".equals(errorReason);
        }
    }

    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    public record Kind(int x402Version, String scheme, String network) {}

    public record Supported(List<Kind> kinds, List<String> extensions, Map<String, List<String>> signers) {}

    @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
    private record Request(int x402Version, JsonNode paymentPayload, Requirements paymentRequirements) {}

    public Supported supported() {
        return api.get(Route.of("x402", "supported"), Supported.class);
    }

    /** Checks a payment, and sends nothing. {@code payload} is the JSON in the buyer's {@code PAYMENT-SIGNATURE} header. */
    public Verification verify(JsonNode payload, Requirements requirements) {
        return api.post(Route.of("x402", "verify"), new Request(VERSION, payload, requirements), Verification.class);
    }

    /** Settles a payment, and waits up to 10 seconds for its block. A repeat sends nothing more. */
    public Settlement settle(JsonNode payload, Requirements requirements) {
        return api.post(Route.of("x402", "settle"), new Request(VERSION, payload, requirements), Settlement.class);
    }
}
