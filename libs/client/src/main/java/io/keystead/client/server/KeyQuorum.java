package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** A set of {@linkplain OwnerKey owner keys}, of which {@code authorizationThreshold} must sign. */
public record KeyQuorum(
        @JsonProperty(required = true) String id, List<Member> authorizationKeys, int authorizationThreshold) {
    /** The key is DER, in base64. */
    public record Member(String publicKey) {}
}
