package io.keystead.auth.support;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.auth.staff.Member;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Cancels the pending changes of a member who is no longer staff, whose login may have been a thief's. */
@Singleton
class FormerStaffChanges {
    private static final String WHY = "The member of staff who began it was removed.";

    private static final String BEGUN_BY_OTHERS = """
            select * from account_changes
            where state = 'PENDING' and requested_by not in (select id::text from server_keys)
                and requested_by <> all ($1::text[])""";

    private final Pool database;
    private final Settings settings;

    FormerStaffChanges(Pool database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    @Scheduled(identity = "Cancelling former staff's changes of accounts", every = "5s", concurrentExecution = SKIP)
    Uni<Void> cancel() {
        Object currentStaff = settings.projects().stream()
                .flatMap(Member::all)
                .map(member -> member.id().toString())
                .toArray(String[]::new);
        return Sql.list(database, BEGUN_BY_OTHERS, AccountChange::read, currentStaff)
                .chain(found -> Sequence.forEach(
                        found,
                        change -> database.withTransaction(transaction -> AccountChanges.end(
                                transaction, change, AccountChange.State.CANCELLED, SupportLog.KEYSTEAD, WHY))));
    }
}
