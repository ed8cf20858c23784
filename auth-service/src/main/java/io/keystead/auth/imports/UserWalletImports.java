package io.keystead.auth.imports;

import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.serverapi.UserImports;
import io.keystead.platform.serverapi.WalletImport;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * Has signing-service import users' wallets, and tells it who has signed in. The importer knows each key, so it must not be
 * able to put one in an account that is in use, whose user might then fund it.
 */
@Singleton
class UserWalletImports {

    /** A sign-in locks its user's row, so a first one waits until the import has ended, and then finds the wallet. */
    private static final String LOCK = "select from users where id = any($1) order by id for share";

    /** A user who has never signed in has only identities that a server key named, and that nobody has proved. */
    private static final String SIGNED_IN = """
            select id from users u
            where id = any($1)
              and (identity_type <> 'none'
                or (select bool_and(origin = 'SERVER' and not active and first_verified_at is null)
                    from identities where user_id = u.id) is not true)""";

    private final Pool database;
    private final SigningService signing;

    UserWalletImports(Pool database, SigningService signing) {
        this.database = database;
        this.signing = signing;
    }

    /** The user must be one of the caller's project, or in a dry run one who does not exist. */
    record Row(UUID userId, WalletImport request) {}

    /** Answers one result for each row, in order. */
    Uni<List<UserImports.Result>> run(ServerCaller caller, List<Row> rows, boolean dryRun) {
        if (rows.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        Object users = rows.stream().map(Row::userId).toArray(UUID[]::new);
        return dryRun
                ? send(database, caller, rows, true)
                : database.withTransaction(transaction ->
                        Sql.update(transaction, LOCK, users).chain(() -> send(transaction, caller, rows, false)));
    }

    private Uni<List<UserImports.Result>> send(SqlClient client, ServerCaller caller, List<Row> rows, boolean dryRun) {
        Object users = rows.stream().map(Row::userId).toArray(UUID[]::new);
        return Sql.list(client, SIGNED_IN, row -> row.getUUID(0), users)
                .map(found -> Set.copyOf(found))
                .map(signedIn -> rows.stream()
                        .map(row -> new UserImports.Row(row.userId(), signedIn.contains(row.userId()), row.request()))
                        .toList())
                .chain(all -> signing.importWallets(new UserImports(caller.projectId(), caller.keyId(), dryRun, all)))
                .map(UserImports.Reply::results);
    }
}
