package io.keystead.signing.server.x402;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Words;
import io.keystead.evm.typeddata.TransferAuthorization;
import io.keystead.platform.config.Network;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.x402.Refusal.Code;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a payment, and makes the checks that need neither a node nor a clock. The seller wrote the requirements, so a malformed
 * one is a bad request. A stranger wrote the payload, so whatever is wrong with that is a {@link Refusal}.
 */
final class PaymentReader {
    static final int VERSION = 2;
    static final String SCHEME = "exact";

    private static final int MAX_TEXT_LENGTH = 200;

    private final JsonNode payload;
    private final JsonNode requirements;

    PaymentReader(JsonNode payload, JsonNode requirements) {
        this.payload = payload;
        this.requirements = requirements;
    }

    /** The network as the seller wrote it. */
    String network() {
        return required("network", PaymentReader::text);
    }

    /** Who the payload says is paying, if that can be read. */
    @Nullable
    String payer() {
        try {
            return JsonValues.address(payload.at("/payload/authorization/from")).toString();
        } catch (InvalidValueException unreadable) {
            return null;
        }
    }

    /** {@code offered} are the networks on which the project can settle. */
    SignedPayment read(int version, List<Network> offered) {
        Refusal.unless(
                version == VERSION
                        && offered("x402Version", PaymentReader::number).equals(BigInteger.valueOf(VERSION)),
                Code.VERSION,
                "Only version 2 of x402 is supported.");
        Refusal.unless(
                Inputs.keyword(required("scheme", PaymentReader::text)).equals(SCHEME)
                        && Inputs.keyword(offered("accepted.scheme", PaymentReader::text))
                                .equals(SCHEME),
                Code.SCHEME,
                "Only the scheme exact is supported.");
        Network network = networkAmong(offered);
        TransferAuthorization authorization = authorization(domain(network));
        Refusal.unless(
                authorization.to().equals(required("payTo", JsonValues::address)),
                Code.RECIPIENT_MISMATCH,
                "The authorization pays another address than payTo.");
        Refusal.unless(
                authorization.value().equals(required("amount", PaymentReader::number)),
                Code.VALUE_MISMATCH,
                "The authorization's value is not the amount that is asked for.");
        Refusal.unless(authorization.value().signum() > 0, Code.VALUE, "A payment of nothing is not settled.");
        return new SignedPayment(
                network,
                authorization,
                offered("payload.signature", value -> PayerSignature.read(JsonValues.bytes(value), authorization)),
                Duration.ofSeconds(required("maxTimeoutSeconds", value -> JsonValues.integer(value, false, 32))
                        .longValue()));
    }

    private Network networkAmong(List<Network> offered) {
        String wanted = Inputs.keyword(network());
        Refusal.unless(
                wanted.equals(Inputs.keyword(offered("accepted.network", PaymentReader::text))),
                Code.NETWORK_MISMATCH,
                "The payment is for another network than the one that is asked for.");
        return offered.stream()
                .filter(network -> Networks.caip2(network).equals(wanted))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                Code.NETWORK,
                                "paymentRequirements.network is not an EVM network with tokens and relayers that the project sponsors."));
    }

    private TransferAuthorization.Domain domain(Network network) {
        Address asset = required("asset", JsonValues::address);
        Refusal.unless(
                network.tokens().stream().anyMatch(token -> token.address().equals(asset)),
                Code.REQUIREMENTS,
                "paymentRequirements.asset is not one of the network's configured tokens.");
        Refusal.unless(
                !payload.path("payload").has("permit2Authorization"),
                Code.PAYLOAD_TYPE,
                "Only EIP-3009 payments are supported, and this one uses Permit2.");
        JsonNode extra = requirements.path("extra");
        Refusal.unless(
                extra.hasNonNull("name") && extra.hasNonNull("version"),
                Code.MISSING_DOMAIN,
                "paymentRequirements.extra needs the name and version of the token's EIP-712 domain.");
        return new TransferAuthorization.Domain(
                required("extra.name", PaymentReader::text),
                required("extra.version", PaymentReader::text),
                BigInteger.valueOf(network.chainId()),
                asset);
    }

    private TransferAuthorization authorization(TransferAuthorization.Domain domain) {
        return new TransferAuthorization(
                domain,
                offered("payload.authorization.from", JsonValues::address),
                offered("payload.authorization.to", JsonValues::address),
                offered("payload.authorization.value", PaymentReader::number),
                offered("payload.authorization.validAfter", PaymentReader::number),
                offered("payload.authorization.validBefore", PaymentReader::number),
                offered("payload.authorization.nonce", value -> JsonValues.bytes(value, Words.LENGTH)));
    }

    private <T> T required(String path, Function<JsonNode, T> parser) {
        return Inputs.parse("paymentRequirements." + path, () -> parser.apply(at(requirements, path)));
    }

    private <T> T offered(String path, Function<JsonNode, T> parser) {
        try {
            return parser.apply(at(payload, path));
        } catch (InvalidValueException e) {
            throw new Refusal(Code.PAYLOAD, e.under("paymentPayload." + path).getMessage() + ".");
        }
    }

    private static JsonNode at(JsonNode parent, String path) {
        return parent.at("/" + path.replace('.', '/'));
    }

    private static BigInteger number(JsonNode value) {
        return JsonValues.integer(value, false, 256);
    }

    private static String text(JsonNode value) {
        String text = JsonValues.string(value);
        if (text.length() > MAX_TEXT_LENGTH) {
            throw new InvalidValueException("is longer than " + MAX_TEXT_LENGTH + " characters");
        }
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new InvalidValueException("is not valid Unicode text");
        }
        return text;
    }
}
