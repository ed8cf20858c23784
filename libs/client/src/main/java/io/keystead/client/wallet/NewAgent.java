package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * An agent that has just been made.
 *
 * @param token its bearer token for {@code /agent/mcp}. The server never shows it again
 */
public record NewAgent(
        @JsonProperty(required = true) String token,
        @JsonProperty(required = true) Credential credential) {
    /** Leaves out the token. */
    @Override
    public String toString() {
        return "NewAgent[credential=" + credential + "]";
    }
}
