package io.keystead.signing.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import java.util.List;

/** The addresses that the service lists for one network. */
public record OperatorAccounts(String network) {
    public List<String> relayers() {
        return inRole("relayer");
    }

    public String funding() {
        return inRole("funding").get(0);
    }

    private List<String> inRole(String role) {
        return Json.readTrusted(User.get("/q/relayers"), JsonNode.class)
                .valueStream()
                .filter(account -> account.get("network").asText().equals(network)
                        && account.get("role").asText().equals(role))
                .map(account -> account.get("address").asText())
                .toList();
    }
}
