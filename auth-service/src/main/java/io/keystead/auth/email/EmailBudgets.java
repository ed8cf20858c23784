package io.keystead.auth.email;

import io.keystead.platform.config.Project;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;

/** What one email address may use up in a period, whichever key, code, client or replica asks. */
@Singleton
class EmailBudgets {
    /** A period begins with its first charge. No row changes when the budget is used up. */
    private static final String CHARGE = """
            insert into email_budgets as b (project_id, address, kind, used, resets_at)
            values ($1, $2, $3, 1, now() + $4::bigint * interval '1 second')
            on conflict (project_id, address, kind) do update
            set used = case when b.resets_at <= now() then 1 else b.used + 1 end,
                resets_at = case when b.resets_at <= now() then excluded.resets_at else b.resets_at end
            where b.resets_at <= now() or b.used < $5""";

    private static final String OWN = " where project_id = $1 and address = $2 and kind = $3";

    private final Pool pool;

    EmailBudgets(Pool pool) {
        this.pool = pool;
    }

    record Budget(String kind, Duration period, int limit, String refusal) {
        static Budget codes(Project project) {
            return new Budget(
                    "codesPerHour",
                    Duration.ofHours(1),
                    project.limits().codesPerHour(),
                    "Too many codes were sent to this address. Try again later.");
        }

        static Budget wrongGuesses(Project project) {
            return new Budget(
                    "wrongGuessesPerDay",
                    Duration.ofDays(1),
                    project.limits().wrongGuessesPerDay(),
                    "Too many wrong codes were tried for this address. Try again later.");
        }
    }

    /** Takes one from the budget, or fails with the time until its period ends. */
    Uni<Void> charge(Project project, String address, Budget budget) {
        return Sql.update(
                        pool,
                        CHARGE,
                        project.id(),
                        address,
                        budget.kind(),
                        budget.period().toSeconds(),
                        budget.limit())
                .chain(charged -> charged == 1 ? Uni.createFrom().voidItem() : refuse(project, address, budget));
    }

    Uni<Void> refund(Project project, String address, Budget budget) {
        return Sql.update(
                        pool,
                        "update email_budgets set used = used - 1" + OWN + " and used > 0",
                        project.id(),
                        address,
                        budget.kind())
                .replaceWithVoid();
    }

    private Uni<Void> refuse(Project project, String address, Budget budget) {
        return Sql.first(
                        pool,
                        "select resets_at, now() from email_budgets" + OWN,
                        row -> Duration.between(Sql.instant(row, "now"), Sql.instant(row, "resets_at")),
                        project.id(),
                        address,
                        budget.kind())
                .chain(wait -> Uni.createFrom()
                        .failure(ApiException.rateLimited(budget.refusal(), wait.orElse(Duration.ZERO))
                                .with("limit", budget.kind())));
    }
}
