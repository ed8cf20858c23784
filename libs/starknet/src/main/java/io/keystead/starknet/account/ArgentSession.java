package io.keystead.starknet.account;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.crypto.Poseidon;
import io.keystead.starknet.typeddata.BasicValues;
import io.keystead.starknet.typeddata.Snip12;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * An Argent session: the owner and the guardian sign it to let a session key call some methods. The guardian must also
 * sign each use.
 *
 * @param methods the allowed contracts and entry points, with no calldata
 * @param metadata text that only the guardian reads
 */
public record ArgentSession(BigInteger expiresAt, List<StarknetCall> methods, String metadata, Felt keyGuid) {
    private static final JsonNode TYPES = tree("""
            {"StarknetDomain": [{"name": "name", "type": "shortstring"}, {"name": "version", "type": "shortstring"},
               {"name": "chainId", "type": "shortstring"}, {"name": "revision", "type": "shortstring"}],
             "Allowed Method": [{"name": "Contract Address", "type": "ContractAddress"}, {"name": "selector", "type": "selector"}],
             "Session": [{"name": "Expires At", "type": "timestamp"},
               {"name": "Allowed Methods", "type": "merkletree", "contains": "Allowed Method"},
               {"name": "Metadata", "type": "string"}, {"name": "Session Key", "type": "felt"}]}""");

    /**
     * Reads a session from typed data. Empty unless the document has the same hash as it would under the account
     * contract's own definition of a session on this chain.
     */
    public static Optional<ArgentSession> read(JsonNode document, Snip12 parsed, Felt chainId) {
        if (!parsed.isSession()) {
            return Optional.empty();
        }
        JsonNode message = document.path("message");
        ObjectNode own = JsonNodeFactory.instance.objectNode().put("primaryType", "Session");
        own.putObject("domain")
                .put("name", "SessionAccount.session")
                .put("version", "0x31")
                .put("chainId", chainId.toString())
                .put("revision", "1");
        own.<ObjectNode>set("types", TYPES).set("message", message);
        try {
            if (!Snip12.parse(own).equals(parsed)) {
                return Optional.empty();
            }
        } catch (InvalidValueException anotherShape) {
            return Optional.empty();
        }
        return Optional.of(new ArgentSession(
                JsonValues.integer(message.path("Expires At"), false, 128),
                message.path("Allowed Methods")
                        .valueStream()
                        .map(method -> new StarknetCall(
                                BasicValues.address(method.path("Contract Address")),
                                BasicValues.selectorName(method.path("selector")),
                                List.of()))
                        .toList(),
                message.path("Metadata").asText(),
                BasicValues.felt(message.path("Session Key"))));
    }

    public static Felt guidOf(Felt publicKey) {
        return Poseidon.hash(Felt.ofText("Starknet Signer"), publicKey);
    }

    /** What the session's key and the guardian each sign for one transaction or outside execution. */
    public static Felt useHash(Felt transactionHash, Felt sessionHash, boolean cacheAuthorisation) {
        return Poseidon.hashAll(List.of(transactionHash, sessionHash, cacheAuthorisation ? Felt.ONE : Felt.ZERO));
    }

    private static JsonNode tree(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
