package io.keystead.auth.indexer;

import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.internal.InternalClient.Repeat;
import io.keystead.platform.internal.InternalClient.Reply;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Json;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * The client of indexer-service's internal routes, which only read. The indexer faces the internet, so these calls have a
 * secret that opens no other service. Without that secret or the URL, each call fails with a 503 that names the setting.
 */
@Startup
@Singleton
@ChecksSettings
public class IndexerService {
    private static final String SECRET = "KEYSTEAD_AUTH_INDEXER_CALLER_SECRET";

    private final @Nullable InternalClient client;
    private final String missingSetting;

    IndexerService(
            Vertx vertx, Settings settings, @ConfigProperty(name = "keystead.indexer.url") Optional<String> url) {
        Optional<Secret> secret = Environment.optionalSecret("keystead.auth-indexer.caller-secret");
        InvalidConfigException.require(
                secret.filter(own -> Environment.secret("keystead.auth.caller-secret")
                                .matches(own.reveal()))
                        .isEmpty(),
                SECRET + " must differ from KEYSTEAD_AUTH_CALLER_SECRET, which opens signing-service");
        boolean hasUrl = url.filter(value -> !value.isBlank()).isPresent();
        missingSetting =
                hasUrl ? SECRET : secret.isPresent() ? "KEYSTEAD_INDEXER_URL" : "KEYSTEAD_INDEXER_URL and " + SECRET;
        client = hasUrl && secret.isPresent() ? new InternalClient(vertx, settings, "auth-indexer", "indexer") : null;
    }

    public boolean isConfigured() {
        return client != null;
    }

    /** Passes on a request of the server API. {@code uri} is its public path and query. */
    public Uni<Reply> forward(String uri, ServerCaller caller, byte[] body) {
        return call(indexer -> indexer.forward("/internal" + uri, caller, body));
    }

    /** Sends a request that this service wrote. */
    public Uni<Reply> post(String path, Project project, Record body) {
        return call(indexer -> indexer.post(path, project, Json.bytes(body), Repeat.SAFE));
    }

    private Uni<Reply> call(Function<InternalClient, Uni<Reply>> request) {
        if (client == null) {
            return Uni.createFrom()
                    .failure(ApiException.unavailable(
                            "This route needs indexer-service. The operator must set " + missingSetting + "."));
        }
        return request.apply(client).invoke(IndexerService::requireAdmitted);
    }

    /** Passed on, the 401 would tell callers that their own credentials are wrong. */
    private static void requireAdmitted(Reply reply) {
        if (reply.status() == 401) {
            throw ApiException.unavailable(
                    "indexer-service does not admit this service. It must be upgraded, and have the same " + SECRET
                            + " as auth-service.");
        }
    }
}
