package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Amounts;
import io.keystead.signing.previews.SignedField;
import io.keystead.signing.previews.TypedDataPreview;
import io.keystead.signing.sessions.SessionPreview;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.typeddata.SignedValues;
import io.keystead.starknet.typeddata.Snip12;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the signed values of a SNIP-12 document. A felt may be a number or text, so it is shown as it was written.
 *
 * @param presets whether {@code u256} and {@code TokenAmount} are the standard's, and not types of the document's own
 */
record Snip12Fields(JsonNode types, boolean presets) {
    private static final Map<String, String> MEMBERS_OF_PRESETS = Map.of(
            "token_address", "ContractAddress",
            "amount", "u256",
            "collection_address", "ContractAddress",
            "token_id", "u256");

    static TypedDataPreview preview(JsonNode document, Snip12 data, @Nullable SessionPreview session) {
        SignedValues signed = SignedValues.of(document, data);
        boolean active = data.revision() == 1;
        var reader = new Snip12Fields(document.path("types"), active);
        return new TypedDataPreview(
                new TypedDataPreview.Signed(signed.primaryType(), signed.domain(), signed.message()),
                reader.members(active ? "StarknetDomain" : "StarkNetDomain", signed.domain()),
                reader.members(document.path("primaryType").asText(), signed.message()),
                session);
    }

    private List<SignedField> members(String struct, JsonNode value) {
        return value.propertyStream()
                .map(member -> member(struct, member.getKey(), member.getValue()))
                .toList();
    }

    private SignedField member(String struct, String name, JsonNode value) {
        if (!types.has(struct)) {
            return field(name, MEMBERS_OF_PRESETS.getOrDefault(name, "felt"), value);
        }
        JsonNode declared = types.path(struct)
                .valueStream()
                .filter(member -> member.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
        String type = declared.path("type").asText();
        if (type.startsWith("(")) {
            Iterator<String> parameters =
                    List.of(type.substring(1, type.length() - 1).split(",", -1)).iterator();
            return SignedField.list(name, value, (position, item) -> field(position, parameters.next(), item));
        }
        return switch (type) {
            case "merkletree" -> field(name, declared.path("contains").asText() + "*", value);
            case "enum" -> field(name, declared.path("contains").asText(), value);
            default -> field(name, type, value);
        };
    }

    private SignedField field(String name, String type, JsonNode value) {
        if (value.isArray()) {
            String element = type.replaceFirst("\\*$", "");
            return SignedField.list(name, value, (position, item) -> field(position, element, item));
        }
        if (!value.isObject()) {
            return leaf(name, type, value);
        }
        if (presets && type.equals("u256")) {
            return number(value.path("low"))
                    .flatMap(low -> number(value.path("high"))
                            .map(high -> high.shiftLeft(128).add(low)))
                    .map(whole -> SignedField.of(name, SignedField.Kind.NUMBER, whole.toString()))
                    .orElseGet(() -> SignedField.struct(name, members(type, value)));
        }
        List<SignedField> fields = members(type, value);
        Optional<StarknetAddress> token =
                presets && type.equals("TokenAmount") ? address(value.path("token_address")) : Optional.empty();
        return SignedField.struct(
                name,
                fields.stream()
                        .map(field -> token.isPresent() && field.kind() == SignedField.Kind.NUMBER
                                ? field.asAmountOf(token.get())
                                : field)
                        .toList());
    }

    private static SignedField leaf(String name, String type, JsonNode value) {
        Optional<SignedField> number =
                number(value).map(read -> SignedField.of(name, SignedField.Kind.NUMBER, read.toString()));
        Optional<SignedField> typed = switch (type) {
            case "ContractAddress" ->
                address(value).map(read -> SignedField.of(name, SignedField.Kind.ADDRESS, read.toString()));
            case "timestamp" -> number.map(SignedField::asTime);
            case "u128" -> number;
            case "bool" ->
                Optional.of(SignedField.of(name, SignedField.Kind.BOOL, value.asText()))
                        .filter(read -> value.isBoolean());
            default -> Optional.empty();
        };
        return typed.orElseGet(() -> SignedField.of(name, SignedField.Kind.TEXT, value.asText()));
    }

    private static Optional<StarknetAddress> address(JsonNode value) {
        return number(value).filter(read -> read.bitLength() <= 251).map(read -> new StarknetAddress(Felt.of(read)));
    }

    /** Empty unless it is plainly a number: starknet.js hashes other text as a short string. */
    private static Optional<BigInteger> number(JsonNode value) {
        return Optional.of(value.asText())
                .filter(written -> written.matches("\\d{1,76}|0x\\p{XDigit}{1,64}"))
                .map(Amounts::parse);
    }
}
