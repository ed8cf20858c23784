package io.keystead.client;

import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.client.indexer.IndexerClient;
import io.keystead.client.internal.Connection;
import io.keystead.client.internal.Transport;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.wallet.WalletClient;
import java.net.http.HttpClient;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One user's connection to Keystead. Calls block, and may be made from several threads at once.
 *
 * <pre>{@code
 * var keystead = KeysteadClient.builder("http://127.0.0.1:8080", "dev", "dev-access-key").build();
 * keystead.wallet().startEmailAuth("ada@example.com");
 * keystead.wallet().completeEmailAuth(code);
 * String signature = keystead.wallet().signMessage(Network.LOCAL, "hello");
 * }</pre>
 */
public final class KeysteadClient {
    private final WalletClient wallet;
    private final IndexerClient indexer;

    private KeysteadClient(Builder builder) {
        var transport = new Transport(builder.http, builder.url, builder.accessKey, builder.timeout);
        CredentialSigner signer = builder.signer == null ? new P256CredentialSigner() : builder.signer;
        indexer = new IndexerClient(transport);
        wallet =
                new WalletClient(new WalletRpc(transport, signer, builder.projectId), indexer, builder.sessionLifetime);
    }

    /**
     * Starts the settings of a client for one project.
     *
     * @param url where the public paths are served, such as {@code https://wallet.example.com}
     */
    public static Builder builder(String url, String projectId, String accessKey) {
        return new Builder(url, projectId, accessKey);
    }

    public WalletClient wallet() {
        return wallet;
    }

    public IndexerClient indexer() {
        return indexer;
    }

    public static final class Builder {
        private final String url;
        private final String projectId;
        private final String accessKey;
        private HttpClient http = Connection.SHARED_HTTP;
        private Duration timeout = Duration.ofSeconds(60);
        private Duration sessionLifetime = Duration.ofDays(7);
        private @Nullable CredentialSigner signer;

        private Builder(String url, String projectId, String accessKey) {
            this.url = Connection.baseUrl(url);
            this.projectId =
                    Connection.require("projectId", projectId, "[!#-~]+", "printable ASCII without spaces or quotes");
            this.accessKey = Connection.require("accessKey", accessKey, "[!-~]+", "printable ASCII without spaces");
        }

        /** Default: a new P-256 key at each sign-in. */
        public Builder credentialSigner(CredentialSigner signer) {
            this.signer = signer;
            return this;
        }

        /** How long a sign-in lasts, up to the project's maximum. Default: a week. */
        public Builder sessionLifetime(Duration lifetime) {
            this.sessionLifetime = lifetime;
            return this;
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

        public KeysteadClient build() {
            return new KeysteadClient(this);
        }
    }
}
