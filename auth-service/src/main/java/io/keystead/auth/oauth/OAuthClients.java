package io.keystead.auth.oauth;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.evm.Text;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dynamic client registration (RFC 7591). Every client is public, whatever way to authenticate it asked for. */
@Singleton
public class OAuthClients implements PanacheRepositoryBase<OAuthClient, String> {
    static final List<String> GRANT_TYPES = List.of("authorization_code", "refresh_token");

    private static final int MAX_BODY_BYTES = 16 * 1024;
    private static final int MAX_REDIRECT_URIS = 10;
    private static final int MAX_NAME_LENGTH = 60;
    private static final int MAX_UNAUTHORIZED = 20_000;
    private static final Duration UNAUTHORIZED_LIFETIME = Duration.ofDays(30);

    /** Clients keep their id, and cannot tell from the browser's side of the flow that it has gone. */
    private static final Duration LIFETIME_AFTER_AGENT = Duration.ofDays(365);

    private final Pool database;

    OAuthClients(Pool database) {
        this.database = database;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Metadata(
            List<String> redirectUris,
            @Nullable String clientName,
            @Nullable List<String> grantTypes,
            @Nullable List<String> responseTypes) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Registration(
            String clientId,
            String clientName,
            List<String> redirectUris,
            List<String> grantTypes,
            List<String> responseTypes,
            String tokenEndpointAuthMethod) {}

    /** Calls {@code admitNew} before it stores a client, and not for one that is known. */
    Uni<Registration> register(byte[] body, Runnable admitNew) {
        Metadata metadata = read(body);
        List<String> uris = metadata.redirectUris().stream()
                .map(uri -> RedirectUri.parse(uri == null ? "" : Text.trim(uri)).text())
                .distinct()
                .toList();
        String name = Optional.ofNullable(metadata.clientName())
                .map(written -> Text.printable(Text.trim(written), MAX_NAME_LENGTH))
                // An agent's name is measured in UTF-16 units, of which an emoji has two.
                .map(cut -> cut.length() > MAX_NAME_LENGTH ? Text.printable(cut, MAX_NAME_LENGTH / 2) : cut)
                .filter(printable -> !printable.isBlank())
                .orElse("An unnamed agent");
        String joined = String.join(" ", uris);
        String id = Sha256.base64Url(name + "\n" + joined);
        return live(id).invoke(known -> {
                    if (known.isEmpty()) {
                        admitNew.run();
                    }
                })
                .chain(() -> Sql.update(
                        database, """
                        insert into oauth_clients (id, name, redirect_uris, authorized, expires_at) values ($1, $2, $3, false, $4)
                        on conflict (id) do update set expires_at = greatest(oauth_clients.expires_at, $4)""", id, name, joined, Instant.now().plus(UNAUTHORIZED_LIFETIME)))
                .replaceWith(new Registration(id, name, uris, GRANT_TYPES, List.of("code"), "none"));
    }

    Uni<OAuthClient> require(String id) {
        return live(id).map(found -> found.orElseThrow(() ->
                new OAuthException("invalid_client", "client_id is not registered, or has expired. Register again")));
    }

    /** Keeps a client for as long as a user may come back with it. Joins the current transaction. */
    Uni<Integer> keep(String id, Instant agentExpiresAt) {
        return update(
                "authorized = true, expiresAt = greatest(expiresAt, ?1) where id = ?2",
                agentExpiresAt.plus(LIFETIME_AFTER_AGENT),
                id);
    }

    /** The oldest give way, so that a flood of registrations neither fills the table nor shuts new clients out. */
    @Scheduled(identity = "Deleting old OAuth clients", every = "60s", concurrentExecution = SKIP)
    public Uni<Void> deleteOld() {
        return Sql.update(database, """
                delete from oauth_clients where id in (
                    select id from oauth_clients
                    where expires_at < now() or (not authorized and expires_at <= (
                        select expires_at from oauth_clients where not authorized order by expires_at desc offset $1 limit 1))
                    for update skip locked)""", MAX_UNAUTHORIZED).replaceWithVoid();
    }

    private Uni<Optional<OAuthClient>> live(String id) {
        if (!id.matches("[\\w-]{43}")) {
            return Uni.createFrom().item(Optional.empty());
        }
        return Panache.withSession(() -> findById(id))
                .map(found -> Optional.ofNullable(found).filter(client -> client.expiresAt.isAfter(Instant.now())));
    }

    private static Metadata read(byte[] body) {
        if (body.length > MAX_BODY_BYTES) {
            throw invalid("The body is larger than " + MAX_BODY_BYTES + " bytes");
        }
        Metadata metadata;
        try {
            metadata = Json.read(body, Metadata.class);
        } catch (ApiException malformed) {
            throw invalid(malformed.body().message());
        }
        if (metadata.redirectUris().isEmpty() || metadata.redirectUris().size() > MAX_REDIRECT_URIS) {
            throw invalid("redirect_uris must have 1 to " + MAX_REDIRECT_URIS + " URIs");
        }
        if (lacks(metadata.grantTypes(), "authorization_code") || lacks(metadata.responseTypes(), "code")) {
            throw invalid("grant_types must have authorization_code, and response_types must have code");
        }
        return metadata;
    }

    private static boolean lacks(@Nullable List<String> listed, String needed) {
        return listed != null && !listed.isEmpty() && !listed.contains(needed);
    }

    private static OAuthException invalid(String description) {
        return new OAuthException("invalid_client_metadata", description);
    }
}
