package io.keystead.auth.oidc;

import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/**
 * Remembers which project the relay gave each code to. All projects share the relay's URL, and whoever writes the
 * sign-in link chooses the project in {@code state}. Without this, one project's page could receive the code of
 * another project's user, and sign in there with it.
 */
@Singleton
class RelayedCodes {
    private final Pool pool;
    private final AuthSecret secret;

    RelayedCodes(Pool pool, AuthSecret secret) {
        this.pool = pool;
        this.secret = secret;
    }

    Uni<Void> record(Project project, Secret code) {
        return Sql.update(
                        pool,
                        "insert into relayed_codes (code_hash, project_id) values ($1, $2) on conflict do nothing",
                        hash(code),
                        project.id())
                .replaceWithVoid();
    }

    Uni<Void> requireNotRelayedElsewhere(Project project, Secret code) {
        return Sql.first(
                        pool,
                        "select true from relayed_codes where code_hash = $1 and project_id <> $2",
                        row -> true,
                        hash(code),
                        project.id())
                .invoke(elsewhere -> {
                    if (elsewhere.isPresent()) {
                        throw new ApiException(
                                ErrorCode.OAUTH_ERROR, Reason.AUTH_FAILED, "This code was relayed to another project.");
                    }
                })
                .replaceWithVoid();
    }

    private byte[] hash(Secret code) {
        return secret.derive("relayed code", code.reveal());
    }
}
