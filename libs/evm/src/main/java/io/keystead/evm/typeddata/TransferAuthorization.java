package io.keystead.evm.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Erc20;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * EIP-3009's {@code TransferWithAuthorization}. Whoever holds its signature can have the token make the transfer, once, between
 * the two times, which are in seconds since 1970.
 */
public record TransferAuthorization(
        Domain domain,
        Address from,
        Address to,
        BigInteger value,
        BigInteger validAfter,
        BigInteger validBefore,
        Bytes nonce) {
    private static final String TYPE = "TransferWithAuthorization";

    /** The token's EIP-712 domain. */
    public record Domain(String name, String version, BigInteger chainId, Address token) {}

    /**
     * Reads typed data that is exactly such an authorization, and is empty for any other. The values are put into the standard
     * types and hashed again, so nothing that is read here can differ from what a signature of {@code data} covers.
     */
    public static Optional<TransferAuthorization> read(TypedData data) {
        if (!data.primaryType().equals(TYPE)) {
            return Optional.empty();
        }
        try {
            return Optional.of(valuesOf(data.json()))
                    .filter(read -> Arrays.equals(read.typedData().digest(), data.digest()));
        } catch (InvalidValueException ofAnotherType) {
            return Optional.empty();
        }
    }

    /** What is signed. */
    public TypedData typedData() {
        ObjectNode document = JsonNodeFactory.instance.objectNode().put("primaryType", TYPE);
        ArrayNode fields = document.putObject("types").putArray(TYPE);
        declare(fields, "address", "from", "to");
        declare(fields, "uint256", "value", "validAfter", "validBefore");
        declare(fields, "bytes32", "nonce");
        document.putObject("domain")
                .put("name", domain.name())
                .put("version", domain.version())
                .put("chainId", domain.chainId().toString())
                .put("verifyingContract", domain.token().toString());
        document.set("message", message());
        return TypedData.parse(document);
    }

    /** Its own fields, with the numbers as decimal strings, which is how x402 carries them. */
    public JsonNode message() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("from", from.toString())
                .put("to", to.toString())
                .put("value", value.toString())
                .put("validAfter", validAfter.toString())
                .put("validBefore", validBefore.toString())
                .put("nonce", nonce.toString());
    }

    /** The call by which {@code from} would make the same transfer itself. */
    public Call asTransfer() {
        return new Call(domain.token(), BigInteger.ZERO, Erc20.transfer(to, value));
    }

    private static TransferAuthorization valuesOf(JsonNode document) {
        JsonNode domain = document.path("domain");
        JsonNode message = document.path("message");
        return new TransferAuthorization(
                new Domain(
                        JsonValues.string(domain.path("name")),
                        JsonValues.string(domain.path("version")),
                        number(domain.path("chainId")),
                        JsonValues.address(domain.path("verifyingContract"))),
                JsonValues.address(message.path("from")),
                JsonValues.address(message.path("to")),
                number(message.path("value")),
                number(message.path("validAfter")),
                number(message.path("validBefore")),
                JsonValues.bytes(message.path("nonce"), Words.LENGTH));
    }

    private static BigInteger number(JsonNode value) {
        return JsonValues.integer(value, false, 256);
    }

    private static void declare(ArrayNode fields, String type, String... names) {
        for (String name : names) {
            fields.addObject().put("name", name).put("type", type);
        }
    }
}
