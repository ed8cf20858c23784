package io.keystead.signing.wallets;

import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.users.UserWallet;
import io.keystead.signing.model.Owner;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** What auth-service needs for the server API's users. It has checked the server key's scope, and that the users exist. */
@Path("/internal/user-wallets")
public class UserWalletResource {
    private final InternalAuth projects;
    private final Pool database;
    private final Wallets wallets;

    UserWalletResource(InternalAuth projects, Pool database, Wallets wallets) {
        this.projects = projects;
        this.database = database;
        this.wallets = wallets;
    }

    @POST
    @Path("list")
    public Uni<UserWallet.Found> list(UserWallet.OfUsers request) {
        return Sql.list(
                        database,
                        """
                        select oldest.* from unnest($2::uuid[]) asked (id), lateral (
                            select * from wallet where project_id = $1 and user_id = asked.id order by position limit $3) oldest
                        order by position""",
                        UserWalletResource::read,
                        request.projectId(),
                        request.userIds().toArray(UUID[]::new),
                        UserWallet.MAX_LISTED)
                .map(UserWallet.Found::new);
    }

    @POST
    @Path("at")
    public Uni<UserWallet.Found> at(UserWallet.AtAddress request) {
        return Sql.list(
                        database,
                        "select * from wallet where project_id = $1 and lower(address) = $2 and owner = 'user'",
                        UserWalletResource::read,
                        request.projectId(),
                        request.address())
                .map(UserWallet.Found::new);
    }

    @POST
    @Path("create")
    public Uni<UserWallet.Found> create(UserWallet.Wanted request) {
        var user = new Owner.User(request.projectId(), request.userId());
        return wallets.createMissing(user, projects.project(user.projectId()), request.families())
                .chain(() -> list(new UserWallet.OfUsers(user.projectId(), List.of(user.userId()))));
    }

    private static UserWallet read(Row row) {
        return new UserWallet(
                row.getUUID("id"),
                row.getUUID("user_id"),
                row.getString("type"),
                row.getString("address"),
                Sql.instant(row, "created_at"),
                row.getValue("imported_at") != null);
    }
}
