package io.keystead.client.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.client.internal.Connection;
import io.keystead.client.internal.Transport;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * A backend's connection to the server API. Calls block, may be made from several threads at once, and are never repeated.
 *
 * <pre>{@code
 * var server = ServerClient.builder("http://127.0.0.1:8080", "dev", "dev-server-key").build();
 * ServerWallet treasury = server.wallets().create(NewWallet.ethereum());
 * var transfer = new Transfer(Network.LOCAL, "TEST", recipient, amount);
 * server.payments().send(treasury.id(), transfer, Gas.SPONSORED, "invoice-17");
 * }</pre>
 */
public final class ServerClient {
    private final ServerApi api;

    private ServerClient(ServerApi api) {
        this.api = api;
    }

    /**
     * Starts the settings of a client for one project.
     *
     * @param url where the public paths are served, without {@code /server}. For owner keys it must be the server's {@code publicUrl}
     */
    public static Builder builder(String url, String projectId, String serverKey) {
        return new Builder(url, projectId, serverKey);
    }

    /** A client like this one, whose requests these keys sign. */
    public ServerClient withOwnerKeys(OwnerKey... keys) {
        return new ServerClient(api.signedBy(List.of(keys)));
    }

    public WalletsClient wallets() {
        return new WalletsClient(api);
    }

    public UsersClient users() {
        return new UsersClient(api);
    }

    public SigningClient signing() {
        return new SigningClient(api);
    }

    public PaymentsClient payments() {
        return new PaymentsClient(api);
    }

    public PayoutsClient payouts() {
        return new PayoutsClient(api);
    }

    public DepositsClient deposits() {
        return new DepositsClient(api);
    }

    public SweepsClient sweeps() {
        return new SweepsClient(api);
    }

    public FacilitatorClient x402() {
        return new FacilitatorClient(api);
    }

    public AgentsClient agents() {
        return new AgentsClient(api);
    }

    public AllowancesClient allowances() {
        return new AllowancesClient(api);
    }

    public ApprovalsClient approvals() {
        return new ApprovalsClient(api);
    }

    public SupportClient support() {
        return new SupportClient(api);
    }

    public KeysClient keys() {
        return new KeysClient(api);
    }

    public WebhooksClient webhooks() {
        return new WebhooksClient(api);
    }

    public static final class Builder {
        private final String url;
        private final String projectId;
        private final String serverKey;
        private HttpClient http = Connection.SHARED_HTTP;
        private Duration timeout = Duration.ofSeconds(60);

        private Builder(String url, String projectId, String serverKey) {
            this.url = Connection.baseUrl(url);
            this.projectId =
                    Connection.require("projectId", projectId, "[\\w-]+", "letters, digits, hyphens or underscores");
            this.serverKey = Connection.require("serverKey", serverKey, "[!-~]+", "printable ASCII without spaces");
        }

        /** The limit on each HTTP request. Default: 60 s, which outlasts the server's own retries. */
        public Builder timeout(Duration timeout) {
            this.timeout = timeout;
            return this;
        }

        public Builder httpClient(HttpClient http) {
            this.http = http;
            return this;
        }

        public ServerClient build() {
            String basic = Base64.getEncoder().encodeToString((projectId + ":" + serverKey).getBytes(UTF_8));
            var transport = new Transport(http, url, Map.of("Authorization", "Basic " + basic), timeout);
            return new ServerClient(new ServerApi(transport, url, projectId, List.of()));
        }
    }
}
