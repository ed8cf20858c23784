package io.keystead.client.server;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.client.Network;
import io.keystead.client.activity.ActivityPage;
import io.keystead.client.activity.ActivityQuery;
import java.math.BigInteger;
import java.security.PublicKey;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The project's wallets and their owner keys, and a view of its users' wallets. */
public final class WalletsClient {
    private final ServerApi api;

    WalletsClient(ServerApi api) {
        this.api = api;
    }

    private record Balances(List<Balance> balances) {}

    private record Balance(BigInteger rawValue) {}

    private record Quorum(List<String> publicKeys, int authorizationThreshold) {}

    public ServerWallet create(NewWallet wallet) {
        return api.post(Route.of("wallets"), wallet, ServerWallet.class);
    }

    public ServerWallet get(String id) {
        return api.get(Route.of("wallets", id), ServerWallet.class);
    }

    public Optional<ServerWallet> findByExternalId(String externalId) {
        return find("external_id", externalId).stream().findFirst();
    }

    public Optional<ServerWallet> findByAddress(String address) {
        return find("address", address).stream().findFirst();
    }

    /** The project's own, oldest first. */
    public Listing<ServerWallet> list() {
        return api.list(Route.of("wallets"), ServerWallet.class);
    }

    public Listing<ServerWallet> listOfUser(String userId) {
        return find("user_id", userId);
    }

    public ServerWallet rename(String id, @Nullable String displayName) {
        return update(id, "display_name", displayName);
    }

    /** Only for a wallet that has none. */
    public ServerWallet setExternalId(String id, String externalId) {
        return update(id, "external_id", externalId);
    }

    /** Null removes the owner. The present owner, if there is one, must sign. */
    public ServerWallet setOwner(String id, @Nullable String keyQuorumId) {
        return update(id, "owner_id", keyQuorumId);
    }

    /** Asks the approvers to remove an owner whose keys are lost. */
    public Approval requestOwnerRemoval(String id) {
        return api.post(Route.of("wallets", id, "owner_removal"), Map.of(), Approval.class);
    }

    /** In base units. The token is {@link Transfer#NATIVE}, a symbol that the server's settings name, or an address. */
    public BigInteger balance(String id, Network network, String token) {
        String chain = Route.caip2(network);
        Route route = Route.of("wallets", id, "balance");
        Route asked = token.matches("(?i)\\s*0x\\p{XDigit}+\\s*")
                ? route.with("token", chain + ":" + token.strip())
                : route.with("chain", chain).with("asset", token);
        return api.get(asked, Balances.class).balances().get(0).rawValue();
    }

    /** One page of what a wallet sent and received, newest first. A user's wallet needs the scope {@code users:read}. */
    public ActivityPage activity(String id, ActivityQuery query) {
        Route route = Route.of("wallets", id, "activity")
                .with("limit", query.limit())
                .with("include_spam", query.includeSpam());
        if (query.network() != null) {
            route = route.with("caip2", Route.caip2(query.network()));
        }
        if (query.cursor() != null) {
            route = route.with("cursor", query.cursor());
        }
        return api.get(route, ActivityPage.class);
    }

    public KeyQuorum createKeyQuorum(List<PublicKey> keys, int threshold) {
        return api.post(Route.of("key_quorums"), quorum(keys, threshold), KeyQuorum.class);
    }

    public KeyQuorum getKeyQuorum(String id) {
        return api.get(Route.of("key_quorums", id), KeyQuorum.class);
    }

    /** The quorum, as it stands, must sign. */
    public KeyQuorum updateKeyQuorum(String id, List<PublicKey> keys, int threshold) {
        return api.send("PATCH", Route.of("key_quorums", id), quorum(keys, threshold), KeyQuorum.class);
    }

    /** The quorum must sign, and own no wallet. */
    public void deleteKeyQuorum(String id) {
        api.send("DELETE", Route.of("key_quorums", id), Map.of(), JsonNode.class);
    }

    private Listing<ServerWallet> find(String parameter, String value) {
        return api.list(Route.of("wallets").with(parameter, value), ServerWallet.class);
    }

    private ServerWallet update(String id, String field, @Nullable String value) {
        return api.send(
                "PATCH",
                Route.of("wallets", id),
                ServerJson.MAPPER.createObjectNode().put(field, value),
                ServerWallet.class);
    }

    private static Quorum quorum(List<PublicKey> keys, int threshold) {
        return new Quorum(
                keys.stream()
                        .map(key -> Base64.getEncoder().encodeToString(key.getEncoded()))
                        .toList(),
                threshold);
    }
}
