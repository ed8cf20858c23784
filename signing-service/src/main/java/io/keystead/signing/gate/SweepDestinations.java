package io.keystead.signing.gate;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.GroupCommit;
import io.keystead.platform.database.Sql;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * The project's wallets that all of its other wallets may pay with no approval. Its wallets do not otherwise trust each
 * other, or a leaked server key could make new ones, fill them, and take one allowance from each.
 */
@Singleton
public class SweepDestinations {
    private final Pool database;
    private final GroupCommit<String, List<KeyIdentity>> lookups;

    SweepDestinations(Pool database, Vertx vertx, Settings settings) {
        this.database = database;
        lookups = new GroupCommit<>(
                vertx,
                settings.outbound().timeout(),
                projectIds -> read(database, projectIds)
                        .map(all -> projectIds.stream()
                                .map(id -> all.stream()
                                        .filter(wallet -> id.equals(wallet.projectId()))
                                        .toList())
                                .toList()));
    }

    /** Nothing is cached, so a removal holds from the moment that it commits. */
    public Uni<List<KeyIdentity>> of(String projectId) {
        return lookups.submit(projectId);
    }

    /** Whether someone outside may know the wallet's key, and so could take whatever is swept into it. */
    public Uni<Boolean> isImported(KeyIdentity wallet) {
        return Sql.first(
                        database,
                        "select 1 from wallet where id = $1 and imported_at is not null",
                        row -> true,
                        wallet.id())
                .map(Optional::isPresent);
    }

    /** The addresses that a wallet trusts besides its own contacts. A user's wallet has none. */
    Uni<List<String>> trustedBy(KeyIdentity wallet) {
        if (!(wallet.owner() instanceof Owner.Project project)) {
            return Uni.createFrom().item(List.of());
        }
        return of(project.projectId())
                .map(all -> all.stream()
                        .filter(destination -> destination.family() == wallet.family() && !destination.equals(wallet))
                        .map(KeyIdentity::address)
                        .toList());
    }

    private static Uni<List<KeyIdentity>> read(SqlClient client, List<String> projectIds) {
        return Sql.list(client, """
                select id, owner, project_id, user_id, type as family, address from wallet
                where id = any (array (select wallet_id from sweep_destination where project_id = any($1)))
                order by position""", KeyRows::identity, (Object)
                projectIds.stream().distinct().toArray(String[]::new));
    }
}
