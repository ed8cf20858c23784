package io.keystead.signing.limits;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** A wallet can move its funds between the simulation and the block, and so leave a relayer unpaid. This bounds how often. */
@Singleton
public class UnpaidFees {
    public static final Failure TOO_MANY = Failure.of(
            Reason.PAYMASTER_ERROR,
            "Too many relayed transactions left their fee unpaid in the last day. Send in native mode instead.");

    private static final int MAX_PER_USER = 3;
    private static final int MAX_PER_PROJECT = 100;

    private final Pool database;

    UnpaidFees(Pool database) {
        this.database = database;
    }

    /** Whether a relayer may still front the fee. An order that cost gas and never ran counts against its user alone. */
    public Uni<Boolean> areFew(Principal principal) {
        return Sql.list(
                        database,
                        """
                        select count(*) filter (where user_id = $2), count(*) filter (where progress like '%"feeUnpaid":true%')
                        from txn
                        where project_id = $1 and unpaid_at > now() - interval '1 day'""",
                        row -> row.getLong(0) < MAX_PER_USER && row.getLong(1) < MAX_PER_PROJECT,
                        principal.projectId(),
                        principal.owner().id())
                .map(answers -> answers.get(0));
    }
}
