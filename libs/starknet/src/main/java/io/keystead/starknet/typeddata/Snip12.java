package io.keystead.starknet.typeddata;

import static io.keystead.evm.InvalidValueException.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.starknet.Felt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A SNIP-12 document of revision 0 or 1 that has been checked and hashed. Undeclared values are not signed.
 *
 * @param encodedType the primary type's type string
 */
public record Snip12(int revision, String encodedType, Felt typeHash, Felt domainHash, Felt structHash) {
    private static final Felt PREFIX = Felt.ofText("StarkNet Message");
    private static final int MAX_LENGTH = 128 * 1024;

    /** Throws an {@link InvalidValueException} with the path of the first bad field. */
    public static Snip12 parse(JsonNode document) {
        if (JsonValues.object(document).toString().length() > MAX_LENGTH) {
            throw new InvalidValueException("is longer than " + MAX_LENGTH + " characters");
        }
        JsonNode domain = within("domain", () -> JsonValues.object(document.path("domain")));
        Revision revision = within("domain.revision", () -> revision(domain.path("revision")));
        Types types = within("types", () -> new Types(revision, JsonValues.object(document.path("types"))));
        if (!types.isDeclared(revision.domainType)) {
            throw new InvalidValueException("lacks " + revision.domainType + ", which this domain.revision calls for")
                    .under("types");
        }
        String primary = within("primaryType", () -> JsonValues.string(document.path("primaryType")));
        if (!types.isDeclared(primary)) {
            throw new InvalidValueException("is not one of the types").under("primaryType");
        }
        Set<String> checked = new HashSet<>();
        try {
            List.of(revision.domainType, primary).forEach(type -> types.check(type, checked));
        } catch (InvalidValueException e) {
            throw e.under("types");
        }
        var encoder = new Encoder(revision, types);
        return new Snip12(
                revision == Revision.ACTIVE ? 1 : 0,
                types.encode(primary),
                types.hash(primary),
                within("domain", () -> encoder.struct(revision.domainType, domain, 0)),
                within("message", () -> encoder.struct(primary, document.path("message"), 0)));
    }

    /**
     * The primary type's name. It is read from the type string, which is what is hashed, so a check of this name cannot
     * be evaded by another spelling.
     */
    public String primaryType() {
        return encodedType.substring(0, encodedType.indexOf('(')).replace("\"", "");
    }

    /** Whether an account would run the calls in it for whoever holds the signature. */
    public boolean isOutsideExecution() {
        return primaryType().equals("OutsideExecution");
    }

    /** Whether it lets another key act for the account. */
    public boolean isSession() {
        return primaryType().equals("Session");
    }

    /** What the account signs. */
    public Felt hash(Felt account) {
        return (revision == 1 ? Revision.ACTIVE : Revision.LEGACY)
                .hash(List.of(PREFIX, domainHash, account, structHash));
    }

    private static Revision revision(JsonNode written) {
        return switch (written.isMissingNode() || written.isNull() ? "0" : written.asText()) {
            case "0" -> Revision.LEGACY;
            case "1" -> Revision.ACTIVE;
            default -> throw new InvalidValueException("must be 0 or 1");
        };
    }
}
