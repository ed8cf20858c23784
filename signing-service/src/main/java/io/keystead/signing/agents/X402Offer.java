package io.keystead.signing.agents;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Text;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.EvmPayment;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;

/**
 * One way to pay that a 402 offers, in the scheme {@code exact}.
 *
 * @param resource the URL that is paid for. It is never fetched or shown
 * @param name with {@code version}, the token's EIP-712 domain
 * @param validity as long as the payee asks for, or as the gate allows
 * @param written the offer as the payee wrote it, which is how the payee recognises it
 */
record X402Offer(
        String resource,
        Address token,
        Address payee,
        BigInteger amount,
        String name,
        String version,
        Duration validity,
        JsonNode written) {
    static final int MAX_CHARACTERS = 2048;

    /** Facilitators refuse an authorization that has less than six seconds left, and it would still be counted. */
    static final int MIN_TIMEOUT_SECONDS = 10;

    private record Header(int x402Version, JsonNode accepted, Signed payload) {}

    private record Signed(Bytes signature, JsonNode authorization) {}

    static boolean isAuthorizationOn(JsonNode offer, long chainId) {
        JsonNode method = offer.at("/extra/assetTransferMethod");
        return offer.path("scheme").asText().equals("exact")
                && offer.path("network").asText().equals("eip155:" + chainId)
                && (!method.isTextual() || method.asText().equals("eip3009"));
    }

    /** Throws an {@link InvalidValueException} that names the field, and holds none of its text. */
    static X402Offer read(String resource, JsonNode offer) {
        if (Json.text(offer).length() > MAX_CHARACTERS) {
            throw new InvalidValueException("is longer than " + MAX_CHARACTERS + " characters");
        }
        Address token = field(offer, "asset", JsonValues::address);
        Address payee = field(offer, "payTo", JsonValues::address);
        if (payee.equals(Address.ZERO) || payee.equals(token)) {
            throw new InvalidValueException(
                    InvalidValueException.Kind.ADDRESS, "payTo", "cannot be the zero address or the token itself");
        }
        BigInteger timeout = field(offer, "maxTimeoutSeconds", value -> atLeast(MIN_TIMEOUT_SECONDS, value));
        return new X402Offer(
                resource,
                token,
                payee,
                field(offer, "amount", value -> atLeast(1, value)),
                field(offer, "extra.name", X402Offer::text),
                field(offer, "extra.version", X402Offer::text),
                Duration.ofSeconds(timeout.min(BigInteger.valueOf(EvmPayment.MAX_VALIDITY.toSeconds()))
                        .longValueExact()),
                offer);
    }

    /** The same for the same purchase, however its terms are spelled. */
    Bytes fingerprint() {
        return Bytes.of(Json.bytes(List.of(resource, token, payee, amount, name, version)))
                .keccak();
    }

    /** The value of the header PAYMENT-SIGNATURE. */
    String header(TransferAuthorization authorization, Bytes signature) {
        var header = new Header(X402Terms.VERSION, written, new Signed(signature, authorization.message()));
        return Base64.getEncoder().encodeToString(Json.bytes(header));
    }

    private static <T> T field(JsonNode offer, String path, Function<JsonNode, T> reader) {
        return InvalidValueException.within(path, () -> reader.apply(offer.at("/" + path.replace('.', '/'))));
    }

    private static BigInteger atLeast(long least, JsonNode value) {
        BigInteger number = JsonValues.integer(value, false, 256);
        if (number.compareTo(BigInteger.valueOf(least)) < 0) {
            throw new InvalidValueException(InvalidValueException.Kind.AMOUNT, "must be at least " + least);
        }
        return number;
    }

    private static String text(JsonNode value) {
        String text = JsonValues.string(value);
        // Refuses half of a surrogate pair, which could not be hashed.
        Text.utf8(text);
        return text;
    }
}
