package io.keystead.auth.cleanup;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Deletes what has expired, in batches. No refusal depends on it: expiry is checked where a row is used. */
@Singleton
public class ExpiredRowCleanup {
    private static final int BATCH = 10_000;

    /**
     * Deleting a nonce and raising its signer's floor are one statement, so no moment exists at which it would pass
     * again. One replica runs this at a time, as two could lock signers in opposite orders.
     */
    private static final String NONCES = """
            with old as (
                delete from nonces where ctid = any (array (
                    select ctid from nonces
                    where spent_at < now() - interval '5 minutes'
                      and (select pg_try_advisory_xact_lock('nonces'::regclass::oid::bigint))
                    order by spent_at limit $1))
                returning signer_id, nonce, spent_at),
            raised as (
                update signers set nonce_floor = highest.nonce, last_used_at = highest.spent_at
                from (select signer_id, max(nonce) as nonce, max(spent_at) as spent_at from old group by signer_id) highest
                where id = highest.signer_id and nonce_floor < highest.nonce)
            select count(*) from old""";

    /** Commitments and credentials are kept for a while after they expire, so that a late caller is told "expired". */
    private static final List<String> STATEMENTS = List.of(
            NONCES,
            deleting("commitments", "expires_at < now() - interval '1 hour'"),
            deleting("credentials", "expires_at < now() - interval '7 days'"),
            deleting("agents", "expires_at < now()"),
            deleting("agent_tokens", "expires_at < now()"),
            deleting("email_budgets", "resets_at < now()"),
            deleting("spent_messages", "expires_at < now() - interval '1 hour'"),
            deleting("spent_tokens", "expires_at < now() - interval '1 hour'"),
            deleting("relayed_codes", "relayed_at < now() - interval '1 day'"),
            deleting("revocations", "revoked_at < now() - interval '90 days'"),
            deleting("signers", """
                    not has_signed_in and created_at < now() - interval '7 days'
                    and not exists (select from nonces where signer_id = signers.id)
                    and not exists (select from commitments where signer_id = signers.id)"""));

    private final Pool pool;

    ExpiredRowCleanup(Pool pool) {
        this.pool = pool;
    }

    @Scheduled(identity = "Deleting expired rows", every = "30s", concurrentExecution = SKIP)
    public Uni<Void> run() {
        return Sequence.repeatWhileTrue(this::deleteBatch);
    }

    /** Returns whether a batch was full, so that more may be waiting. */
    private Uni<Boolean> deleteBatch() {
        return Multi.createFrom()
                .iterable(STATEMENTS)
                .onItem()
                .transformToUniAndConcatenate(statement -> Sql.first(pool, statement, row -> row.getLong(0), BATCH))
                .collect()
                .asList()
                .map(counts -> counts.contains(Optional.of((long) BATCH)));
    }

    private static String deleting(String table, String condition) {
        return """
                with old as (
                    delete from %1$s where ctid = any (array (
                        select ctid from %1$s where %2$s limit $1 for update skip locked))
                    returning 1)
                select count(*) from old""".formatted(table, condition);
    }
}
