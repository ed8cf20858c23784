package io.keystead.acceptance.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.connectors.Connector;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.transactions.ContractCall;
import io.keystead.devstack.Replica;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.FaultProxy;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class ChangedSettingsTest {
    private static final String PROJECT = "added";

    private final Keystead keystead;

    ChangedSettingsTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void everyServiceFollowsTheFileWithNoRestart() throws IOException {
        List<Long> processes = pids();
        try (FaultProxy provider = FaultProxy.before(keystead.stack().node().url())) {
            try {
                changeOneAfterAnother(provider);
            } finally {
                keystead.stack().reconfigure(usual());
            }
        }
        assertThat(statusesWith("next-access-key")).containsOnly(401);
        assertThat(gauges("keystead_settings_refused")).containsOnly(0.0);
        assertThat(pids()).isEqualTo(processes);
    }

    private void changeOneAfterAnother(FaultProxy provider) throws IOException {
        assertThat(statusesWith("added-access-key")).containsOnly(401);

        assertThat(change("""
                        networks: [{name: local, rpcUrls: ["%s"]}]
                        projects:
                          - id: added
                            accessKey: added-access-key
                            otherAccessKeys: [next-access-key]
                            walletPage: true
                            connectors: {enabled: true}
                            allowedOrigins: [https://old.example.com]
                        """.formatted(provider.url()))).isEqualTo("The changed settings are in force");
        assertThat(statusesWith("added-access-key")).containsOnly(200);
        assertThat(statusesWith("next-access-key")).containsOnly(200);
        assertThat(allowedOrigin("https://new.example.com")).isNull();
        keystead.server(PROJECT).get("/wallets").ok();
        User user = keystead.newUser(PROJECT);
        keystead.dev().faucet().giveTokens(user.address(), Faucet.tokens("5"));
        user.awaitTokens(keystead.chain().token(), Faucet.tokens("5"));
        assertThat(provider.count("eth_getLogs")).isPositive();
        String mcp = "/agent/mcp?project=" + PROJECT;
        Connector connector = Connector.register(keystead, "https://chat.example.com/callback");
        JsonNode tokens = connector.connect(user, "resource", keystead.url() + mcp);
        assertThat(connector.statusAt(mcp, tokens)).isEqualTo(200);

        assertThatThrownBy(() -> change("projects:\n  - {id: added, accessKey: short}"))
                .hasMessageContainingAll("were refused", "The change, line 2", "accessKey must be 8 to 256");
        assertThat(gauges("keystead_settings_refused")).containsOnly(1.0);
        user.assertSigns();

        assertThat(change("""
                        maxConcurrentRequests: 999
                        networks: [{name: local, rpcUrls: ["%s"]}]
                        projects:
                          - id: added
                            accessKey: added-access-key
                            walletPage: true
                            allowedOrigins: [https://new.example.com]
                            oidcProviders: [{issuer: "${LOCAL_OIDC_ISSUER}", clientId: keystead-local, name: New}]
                            sponsorship: [{network: local, projectPerDay: 1, userPerDay: 1}]
                            allowances: [{network: local, token: TEST, amount: 2, period: 1d}]
                        """.formatted(provider.url()))).endsWith("These need a restart: maxConcurrentRequests");
        assertThat(gauges("keystead_settings_awaiting_restart")).containsOnly(1.0);
        assertThat(statusesWith("next-access-key")).containsOnly(401);
        assertThat(allowedOrigin("https://new.example.com")).isEqualTo("https://new.example.com");
        assertThat(connector.statusAt(mcp, tokens)).isEqualTo(401);
        assertThat(connector.refresh(tokens).sendTo(keystead.url()).body()).contains("invalid_grant");
        JsonNode page = Request.post("/v1/wallet/config", Map.of("projectId", PROJECT))
                .sendTo(keystead.url())
                .ok();
        assertThat(page.at("/providers/0/name").asText()).isEqualTo("New");

        // The wallet has no ether and the payee is a stranger, so this needs both the new budget and the new allowance.
        String payee = Chain.newAddress();
        user.wallet()
                .callContract(ContractCall.tokenTransfer(
                        Network.LOCAL, keystead.chain().token(), payee, Faucet.tokens("2")));
        assertThat(keystead.chain().tokens(payee)).isEqualTo(Faucet.tokens("2"));
        assertThat(provider.count("eth_sendRawTransaction")).isPositive();
    }

    private String change(String yaml) throws IOException {
        return keystead.stack().reconfigure(usual().config("The change", yaml));
    }

    private static StackOptions usual() throws IOException {
        return StackOptions.temporary().config(Files.readString(Keystead.PROJECTS));
    }

    /** From each service that takes an access key. */
    private List<Integer> statusesWith(String accessKey) {
        return Stream.of(
                        Request.post(
                                "/rpc/WalletPublic/ReadChain", Map.of("network", "local", "method", "eth_blockNumber")),
                        Request.get("/trustlists/v1/networks"),
                        Request.post(
                                "/indexer/local/rpc/Indexer/GetNativeTokenBalance",
                                Map.of("accountAddress", Chain.newAddress())))
                .map(request -> request.with("X-Access-Key", accessKey).sendTo(keystead.url()))
                .map(Reply::status)
                .toList();
    }

    private String allowedOrigin(String origin) {
        return Request.get("/trustlists/v1/networks")
                .as(PROJECT)
                .with("Origin", origin)
                .sendTo(keystead.url())
                .headers()
                .firstValue("Access-Control-Allow-Origin")
                .orElse(null);
    }

    private List<Double> gauges(String name) {
        return keystead.stack().replicas().stream()
                .flatMap(replica ->
                        Request.get("/q/metrics").sendTo(replica.url()).body().lines())
                .filter(line -> line.startsWith(name))
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
                .toList();
    }

    private List<Long> pids() {
        return keystead.stack().replicas().stream().map(Replica::pid).toList();
    }
}
