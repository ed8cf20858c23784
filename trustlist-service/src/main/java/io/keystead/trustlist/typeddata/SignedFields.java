package io.keystead.trustlist.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.JsonValues;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.trustlist.filters.DomainRule;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Typed data as a contract would see it. A document may carry values that its types leave out of the signature, so a
 * value is read only once its struct's declaration has been matched, name by name and type by type.
 */
public final class SignedFields {
    private static final String DOMAIN = "EIP712Domain";

    private final JsonNode json;
    private final String primaryType;

    public SignedFields(TypedData data) {
        this.json = data.json();
        this.primaryType = data.primaryType();
    }

    public String primaryType() {
        return primaryType;
    }

    public Optional<Address> contract() {
        return domain("verifyingContract", "address").map(JsonValues::address);
    }

    /** Some tokens on Polygon sign the chain id as the domain's salt. */
    public Optional<BigInteger> chainId() {
        return domain("chainId", "uint256")
                .map(SignedFields::number)
                .or(() -> domain("salt", "bytes32")
                        .map(salt -> JsonValues.bytes(salt).toUnsigned())
                        .filter(salt -> salt.bitLength() < Long.SIZE));
    }

    public DomainRule.Domain domain() {
        return new DomainRule.Domain(
                domain("name", "string").map(JsonNode::asText).orElse(null),
                domain("version", "string").map(JsonNode::asText).orElse(null),
                primaryType);
    }

    /** Whether the signature could act through the wallet's own account code, or hand the account to someone. */
    public boolean commandsAccount(Address wallet) {
        String fields = declaration(primaryType);
        return contract().filter(wallet::equals).isPresent()
                || KeysteadAccount.DOMAIN_NAME.equals(domain().name())
                || (fields.matches("(Packed)?UserOperation\\(address sender,.*")
                        && address(message(), "sender").equals(wallet))
                || fields.startsWith("Delegation(address delegate,address delegator,")
                || fields.matches("Authori[sz]ation\\(uint\\d+ chainId,address \\w+,uint\\d+ nonce\\)");
    }

    JsonNode message() {
        return json.path("message");
    }

    JsonNode fields(String struct) {
        return json.path("types").path(struct);
    }

    /** Whether each of these structs is declared exactly so. */
    boolean declares(String... declarations) {
        return Arrays.stream(declarations)
                .allMatch(each ->
                        declaration(each.substring(0, each.indexOf('('))).equals(each));
    }

    /** In EIP-712's own form, such as {@code Mail(address to,string text)}. */
    String declaration(String struct) {
        StringJoiner fields = new StringJoiner(",", struct + "(", ")");
        fields(struct)
                .forEach(field -> fields.add(
                        field.path("type").asText() + " " + field.path("name").asText()));
        return fields.toString();
    }

    static Address address(JsonNode struct, String field) {
        return JsonValues.address(struct.path(field));
    }

    static BigInteger number(JsonNode struct, String field) {
        return number(struct.path(field));
    }

    private static BigInteger number(JsonNode value) {
        return JsonValues.integer(value, false, 256);
    }

    private Optional<JsonNode> domain(String name, String type) {
        JsonNode types = json.path("types");
        boolean signed = !types.hasNonNull(DOMAIN)
                || types.path(DOMAIN)
                        .valueStream()
                        .anyMatch(field -> field.path("name").asText().equals(name)
                                && field.path("type").asText().equals(type));
        return signed && json.path("domain").hasNonNull(name)
                ? Optional.of(json.path("domain").path(name))
                : Optional.empty();
    }
}
