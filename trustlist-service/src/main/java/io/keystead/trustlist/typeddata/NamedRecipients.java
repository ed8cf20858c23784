package io.keystead.trustlist.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.JsonValues;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Finds who gains by typed data of an unknown type, from the names of its signed address fields. A contract checks
 * those names through the type's hash, so a signer cannot hide a field by renaming it.
 */
public final class NamedRecipients {
    private static final Set<String> NAMES =
            Set.of("to", "recipient", "receiver", "beneficiary", "spender", "operator");

    private final SignedFields data;
    private final Set<Address> found = new LinkedHashSet<>();

    private NamedRecipients(SignedFields data) {
        this.data = data;
    }

    /** Leaves out the zero address, which orders use to mean their signer. */
    public static Set<Address> of(SignedFields data) {
        NamedRecipients recipients = new NamedRecipients(data);
        recipients.visit("", data.primaryType(), data.message());
        recipients.found.remove(Address.ZERO);
        return recipients.found;
    }

    private void visit(String name, String type, JsonNode value) {
        if (type.endsWith("]")) {
            value.forEach(item -> visit(name, type.substring(0, type.lastIndexOf('[')), item));
        } else if (type.equals("address")) {
            if (NAMES.contains(name.toLowerCase(Locale.ROOT))) {
                found.add(JsonValues.address(value));
            }
        } else if (value.isObject()) {
            for (JsonNode field : data.fields(type)) {
                String fieldName = field.path("name").asText();
                visit(fieldName, field.path("type").asText(), value.path(fieldName));
            }
        }
    }
}
