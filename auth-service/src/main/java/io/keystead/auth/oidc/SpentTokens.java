package io.keystead.auth.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jwt.SignedJWT;
import io.keystead.platform.config.Project;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;

/** The ledger that lets an app's JWT serve one sign-in, whichever replica it is offered to. */
@Singleton
class SpentTokens {
    private final Pool database;

    SpentTokens(Pool database) {
        this.database = database;
    }

    /** The same sign-in may offer it again, since its first try may have failed at a later step. It succeeds only once. */
    Uni<Void> spend(Project project, SignedJWT token, UUID commitmentId, Instant keepUntil) {
        return Sql.update(
                        database,
                        """
                        insert into spent_tokens (project_id, hash, commitment_id, expires_at) values ($1, $2, $3, $4)
                        on conflict (project_id, hash) do update set expires_at = $4 where spent_tokens.commitment_id = $3""",
                        project.id(),
                        Sha256.base64Url(new String(token.getSigningInput(), UTF_8)),
                        commitmentId,
                        keepUntil)
                .invoke(spent -> {
                    if (spent == 0) {
                        throw ProviderTokens.refused("it has been used. Each sign-in needs a new one");
                    }
                })
                .replaceWithVoid();
    }
}
