package io.keystead.signing.gate;

import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;

/** The way to trustlist-service. Everything that it is asked is safe to repeat. */
@Singleton
public class Trustlists {
    private final InternalClient client;

    Trustlists(Vertx vertx, Settings settings) {
        this.client = new InternalClient(vertx, settings, "signing", "trustlist");
    }

    public <T> Uni<T> ask(String route, Project project, Record question, Class<T> answer) {
        return client.post("/internal/" + route, project, Json.bytes(question), InternalClient.Repeat.SAFE)
                .map(reply -> {
                    if (reply.status() == 401 || reply.status() == 404) {
                        throw ApiException.unavailable("trustlist-service does not accept this service's requests.");
                    }
                    return reply.as(answer);
                });
    }
}
