package io.keystead.signing.server.support;

import io.keystead.platform.database.Sql;
import io.keystead.platform.support.SupportedUser;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;

/** Finds the wallets that a support job concerns. */
final class UserWallets {
    /** A condition on a column that holds a wallet's id. Its arguments are the project and the user. */
    static final String AMONG = " = any (array (select id from wallet w where w.project_id = $1 and w.user_id = $2))";

    private UserWallets() {}

    /** Oldest first. */
    static Uni<List<KeyIdentity>> of(SqlClient client, SupportedUser user) {
        return Sql.list(client, """
                select id, owner, project_id, user_id, type as family, address from wallet
                where project_id = $1 and user_id = $2 order by position""", KeyRows::identity, user.projectId(), user.userId());
    }
}
