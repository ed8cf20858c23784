package io.keystead.starknet.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a domain that a signature covers, as the numbers that are hashed. The document must have passed
 * {@link Snip12#parse}.
 */
public record SignedDomain(
        @Nullable Felt name,
        @Nullable Felt version,
        @Nullable Felt chainId) {
    public static SignedDomain of(JsonNode document, Snip12 parsed) {
        JsonNode declared =
                document.path("types").path((parsed.revision() == 1 ? Revision.ACTIVE : Revision.LEGACY).domainType);
        Map<String, Felt> signed = new HashMap<>();
        for (JsonNode field : declared) {
            String type = field.path("type").asText();
            if (type.equals("felt")
                    || type.equals("shortstring")
                    || (type.equals("string") && parsed.revision() == 0)) {
                String name = field.path("name").asText();
                signed.put(name, BasicValues.felt(document.path("domain").path(name)));
            }
        }
        return new SignedDomain(signed.get("name"), signed.get("version"), signed.get("chainId"));
    }

    /**
     * Whether {@code chainId} spells the name of another chain. A number such as 1, which many apps write on every
     * chain, names none.
     */
    public boolean namesAnotherChainThan(Felt own) {
        return chainId != null
                && !chainId.equals(own)
                && Felts.text(List.of(chainId)).matches("[A-Za-z][\\w-]+");
    }
}
