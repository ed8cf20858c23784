-- The hashes of all that was signed for a transaction, and of the chain transaction that carried it, each without 0x and
-- leading zeros. Patterns read them, since Postgres refuses to parse JSON that holds an escaped NUL, as a revert message may.
-- No text inside the JSON can match, because its quotes are escaped.
create or replace function hashes_in(progress text) returns text[] language sql immutable parallel safe as $$
    select array_remove(regexp_split_to_array(
        translate(
            coalesce(substring(progress from '"hashes":\[([^]]*)'), '') || coalesce(substring(progress from '"hash":"([^"]*)'), ''),
            '",', ''),
        '0x0*'), '')
$$;

-- An operator may have built it beforehand, concurrently.
create index if not exists txn_by_hash on txn using gin (hashes_in(progress)) with (fastupdate = off)
    where state in ('SENT', 'INCLUDED', 'EXECUTED', 'FAILED');
