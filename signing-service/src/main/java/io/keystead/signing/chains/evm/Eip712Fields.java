package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.JsonValues;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.json.Json;
import io.keystead.signing.previews.SignedField;
import io.keystead.signing.previews.TypedDataPreview;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the signed values of an EIP-712 document.
 *
 * @param standard whether its primary type is one of {@link StandardTypes}, which then says what the values mean
 * @param verifier the domain's contract, if that is signed as an address
 */
record Eip712Fields(
        JsonNode types, boolean standard, @Nullable Address verifier) {
    private static final String DOMAIN = "EIP712Domain";

    static TypedDataPreview preview(TypedData data) {
        JsonNode signed = data.signedValues();
        String primary = data.primaryType();
        var plain = new Eip712Fields(data.types(), false, null);
        List<SignedField> domain = plain.members(DOMAIN, signed.path("domain"));
        if (primary.equals(DOMAIN)) {
            var values = new TypedDataPreview.Signed(primary, signed.path("domain"), Json.MAPPER.createObjectNode());
            return new TypedDataPreview(values, domain, List.of(), null);
        }
        JsonNode message = signed.path("message").path(primary);
        Address verifier = domain.stream()
                .filter(field -> field.name().equals("verifyingContract") && field.kind() == SignedField.Kind.ADDRESS)
                .findFirst()
                .flatMap(field -> data.verifyingContract())
                .orElse(null);
        var reader = new Eip712Fields(plain.types, StandardTypes.isPrimary(plain.signature(primary)), verifier);
        return new TypedDataPreview(
                new TypedDataPreview.Signed(primary, signed.path("domain"), message),
                domain,
                reader.members(primary, message),
                null);
    }

    private List<SignedField> members(String struct, JsonNode value) {
        List<SignedField> fields = types.path(struct)
                .valueStream()
                .map(member -> {
                    String name = member.path("name").asText();
                    return field(name, member.path("type").asText(), value.path(name));
                })
                .toList();
        return standard ? StandardTypes.explain(signature(struct), fields, verifier) : fields;
    }

    private SignedField field(String name, String type, JsonNode value) {
        if (type.endsWith("]")) {
            String element = type.substring(0, type.lastIndexOf('['));
            return SignedField.list(name, value, (position, item) -> field(position, element, item));
        }
        if (type.matches("u?int\\d+")) {
            String number =
                    JsonValues.integer(value, type.startsWith("int"), 256).toString();
            return SignedField.of(name, SignedField.Kind.NUMBER, number);
        }
        if (type.matches("bytes\\d*")) {
            return SignedField.of(
                    name, SignedField.Kind.BYTES, JsonValues.bytes(value).toString());
        }
        return switch (type) {
            case "address" ->
                SignedField.of(
                        name,
                        SignedField.Kind.ADDRESS,
                        JsonValues.address(value).toString());
            case "bool" -> SignedField.of(name, SignedField.Kind.BOOL, value.asText());
            case "string" -> SignedField.of(name, SignedField.Kind.TEXT, value.asText());
            default -> SignedField.struct(name, members(type, value));
        };
    }

    private String signature(String struct) {
        return types.path(struct)
                .valueStream()
                .map(member ->
                        member.path("type").asText() + " " + member.path("name").asText())
                .collect(Collectors.joining(",", struct + "(", ")"));
    }
}
