package io.keystead.bench.signing;

import io.keystead.bench.measure.Database;

/** Fills every table that a signature reads. The rows have the size of real ones, but their keys do not open. */
final class StoredWallets {
    /** Triggers are off. The one on users would keep its plan for an empty table, and read every user for each new one. */
    private static final String FILL = """
            set session_replication_role = replica;
            create temporary table made as
                select n, gen_random_uuid() as wallet_id, gen_random_uuid() as user_id, sha512(n::text::bytea) as noise
                from generate_series(1, %d) n;
            insert into auth.users (id, project_id, identity_type, issuer, subject, email, email_verified, guardian_email)
                select user_id, 'dev', 'email', '', address, address, true, address
                from made, concat(user_id, '@example.com') address;
            insert into auth.identities (id, user_id, project_id, type, issuer, subject, origin, active, email, email_verified,
                    first_verified_at, latest_verified_at)
                select user_id, user_id, 'dev', 'email', '', address, 'SIGN_IN', true, address, true, now(), now()
                from made, concat(user_id, '@example.com') address;
            with signer as (
                insert into auth.signers (project_id, credential_id, has_signed_in)
                select 'dev', '0x04' || encode(noise, 'hex'), true from made returning id, credential_id)
            insert into auth.credentials (signer_id, credential_id, user_id, created_at, expires_at)
                select id, credential_id, user_id, now(), now() + interval '7 days'
                from signer join made on credential_id = '0x04' || encode(noise, 'hex');
            insert into signing.sealed_key select wallet_id, 1, substr(noise, 1, 60), substr(noise, 5, 60) from made;
            insert into signing.wallet (id, project_id, user_id, type, address)
                select wallet_id, 'dev', user_id, 'ethereum', '0x' || encode(substr(noise, 1, 20), 'hex') from made;
            drop table made;
            reset session_replication_role""";

    static final String TABLES =
            "auth.users, auth.identities, auth.signers, auth.credentials, signing.sealed_key, signing.wallet";

    private StoredWallets() {}

    /** Adds a user, a credential and a wallet so many times, and lets Postgres finish with them. Answers the bytes that each takes. */
    static long add(Database database, int count) {
        database.value(FILL.formatted(count));
        database.value("vacuum analyze " + TABLES);
        database.value("checkpoint");
        return Long.parseLong(
                        database.value("select sum(pg_total_relation_size(name)) from unnest('{%s}'::regclass[]) name"
                                .formatted(TABLES)))
                / count;
    }
}
