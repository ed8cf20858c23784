package io.keystead.signing.server.wallets;

import static io.keystead.platform.internal.ServerScope.USERS_READ;
import static io.keystead.platform.internal.ServerScope.WALLETS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ServerWalletsTest extends ServiceTest {
    private static final String WALLETS = "/v1/wallets";

    private final ServerKey key = ServerKey.of("sponsored");
    private final String customer = UUID.randomUUID().toString();
    private final Map<String, Object> deposit = Map.of("chain_type", "ethereum", "external_id", customer);

    @Test
    void parallelRequestsWithOneExternalIdMakeOneWalletAndOneEvent() {
        List<String> ids = inParallel(6, i -> idOf(key.post(WALLETS, deposit)));

        assertThat(ids).containsOnly(ids.get(0));
        assertThat(events("keystead.wallets", ids.get(0))).singleElement().satisfies(event -> {
            assertThat(event.at("/data/externalId").asText()).isEqualTo(customer);
            assertThat(event.at("/data/owner").asText()).isEqualTo("project");
            assertThat(event.at("/data/userId").isTextual()).isTrue();
        });
        assertThat(idOf(ServerKey.of("guarded").post(WALLETS, deposit))).isNotEqualTo(ids.get(0));
    }

    @Test
    void aRepeatThatAsksForAnotherKindOfWalletIsRefused() {
        Map<String, String> owner = Map.of("public_key", OwnerKeyPair.create().publicKey());
        Map<String, Object> owned = Map.of("chain_type", "ethereum", "external_id", customer, "owner", owner);
        String id = idOf(key.post(WALLETS, owned, customer));

        assertThat(idOf(key.post(WALLETS, owned))).isEqualTo(id);
        assertThat(idOf(key.post(WALLETS, Map.of("chain_type", "ethereum", "owner", owner), customer)))
                .isEqualTo(id);
        assertThat(key.post(WALLETS, deposit).blames("external_id").status()).isEqualTo(409);
        key.post(WALLETS, Map.of("chain_type", "starknet", "owner", owner), customer)
                .blames("privy-idempotency-key");
    }

    @Test
    void aWalletOfEitherChainIsFoundByItsAddressInAnyCase() {
        for (String type : List.of("ethereum", "starknet")) {
            JsonNode wallet = key.post(WALLETS, Map.of("chain_type", type)).ok();
            String address = "0x" + wallet.get("address").asText().substring(2).toUpperCase(Locale.ROOT);

            assertThat(key.post(WALLETS + "/address", Map.of("address", address))
                            .ok())
                    .isEqualTo(wallet);
            assertThat(key.get(WALLETS + "?chain_type=" + type + "&address=" + address)
                            .ok()
                            .get("data"))
                    .containsExactly(wallet);
            assertThat(ServerKey.of("guarded")
                            .post(WALLETS + "/address", Map.of("address", address))
                            .status())
                    .isEqualTo(404);
        }
    }

    @Test
    void anExternalIdIsSetOnceAndANullRemovesTheName() {
        key.post(WALLETS, deposit).ok();
        String path = ServerWallet.create(key, chain).path("");

        assertThat(key.call("PATCH", path, Map.of("external_id", customer)).status())
                .isEqualTo(409);
        key.call("PATCH", path, Map.of("external_id", customer + "b", "display_name", "Till"))
                .ok();
        key.call("PATCH", path, Map.of("external_id", customer + "c")).blames("external_id");
        assertThat(key.call("PATCH", path, Map.of()).ok().get("display_name").asText())
                .isEqualTo("Till");
        JsonNode unnamed = key.call("PATCH", path, Collections.singletonMap("display_name", null))
                .ok();
        assertThat(unnamed.has("display_name")).isFalse();
        assertThat(unnamed.get("external_id").asText()).isEqualTo(customer + "b");
    }

    @Test
    void aUsersWalletIsReadWithItsOwnScopeAndNeverUsed() {
        TestWallet users = wallet("sponsored");
        String path = WALLETS + "/" + users.id();
        String ofUser = WALLETS + "?user_id=" + users.user().caller().userId();

        assertThat(key.with(USERS_READ).get(ofUser).ok().get("data"))
                .containsExactly(key.with(USERS_READ).get(path).ok());
        key.with(WALLETS_READ).get(path).refused(403, 7007, "CALL_NOT_ALLOWED");
        key.with(WALLETS_READ).get(ofUser).refused(403, 7007, "CALL_NOT_ALLOWED");
        key.with(USERS_READ).get(WALLETS).refused(403, 7007, "CALL_NOT_ALLOWED");
        key.with(WALLETS_READ)
                .post(WALLETS + "/address", Map.of("address", users.address()))
                .refused(404, 7300, "WALLET_NOT_FOUND");
        key.call("PATCH", path, Map.of("display_name", "Mine")).refused(403, 7007, "CALL_NOT_ALLOWED");
        key.post(path + "/rpc", Map.of("method", "personal_sign", "params", Map.of("message", "Hello")))
                .refused(403, 7007, "CALL_NOT_ALLOWED");
    }

    @Test
    void badInputIsNamedAsTheCallerWroteIt() {
        ServerWallet wallet = ServerWallet.create(key, chain);

        key.post(WALLETS, Map.of("chain_type", "solana")).blames("chain_type");
        key.post(WALLETS, Map.of("chain_type", "ethereum", "external_id", "a b"))
                .blames("external_id");
        key.post(WALLETS, Map.of("chain_type", "ethereum", "policy_ids", List.of("p")))
                .blames("policy_ids");
        key.get(WALLETS + "?external_id=").blames("external_id");
        key.get(WALLETS + "?limit=101").blames("limit");
        key.get(wallet.path("/balance?chain=nowhere")).blames("chain");
        key.get(wallet.path("/balance?token=" + wallet.caip2() + ":" + payee)).blames("token");
        key.get(wallet.path("/transactions")).blames("chain");
        rpc(wallet, "personal_sign", Map.of("message", "xyz", "encoding", "hex"))
                .blames("params.message");
        rpc(wallet, "personal_sign", Map.of("message", "Hi", "colour", "red")).blames("params.colour");
        rpc(wallet, "wallet_sendCalls", Map.of("calls", List.of(Map.of("to", "0x12"))))
                .blames("params.calls[0].to");
        rpc(wallet, "eth_sendTransaction", Map.of("transaction", Map.of("to", payee, "nonce", 0)))
                .blames("params.transaction.nonce");
        rpc(wallet, "eth_sendTransaction", Map.of("transaction", Map.of("to", payee, "chain_id", 1)))
                .blames("params.transaction.chain_id");
        rpc(wallet, "starknet_sendCalls", Map.of()).blames("method");
    }

    @Test
    void aSendThatCannotBeSponsoredIsRefusedAndTheWalletPaysNothing() {
        ServerWallet wallet = ServerWallet.create(key, chain).funded(0);
        Map<String, Object> deployment = Map.of("transaction", Map.of("data", "0x60016000f3"));

        Reply reply = key.post(
                wallet.path("/rpc"),
                Map.of(
                        "method",
                        "eth_sendTransaction",
                        "caip2",
                        wallet.caip2(),
                        "sponsor",
                        true,
                        "params",
                        deployment));

        assertThat(reply.status()).isBetween(400, 499);
        assertThat(key.get("/v1/transactions?wallet_id=" + wallet.id()).ok().get("data"))
                .isEmpty();
    }

    private Reply rpc(ServerWallet wallet, String method, Map<String, ?> params) {
        return key.post(wallet.path("/rpc"), Map.of("method", method, "caip2", wallet.caip2(), "params", params));
    }

    private static String idOf(Reply reply) {
        return reply.ok().get("id").asText();
    }
}
