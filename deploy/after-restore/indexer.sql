-- Run on a restored database before indexer-service starts. See docs/operations/security.md.
begin;

-- Backends hold sequence numbers that were given out since the backup. The deposits that the indexer now finds again must
-- come after all of those, or a stored cursor would skip them. A backup of release 0.1.0 has no deposits.
do $$ begin
    if to_regclass('indexer.deposit_counters') is not null then
        insert into indexer.deposit_counters
        select distinct project_id, 0 from indexer.wallets where project_id is not null
        on conflict do nothing;
        -- The time keeps a second restore of the same backup ahead of the first.
        update indexer.deposit_counters set sequence = greatest(sequence, (extract(epoch from now()) * 1000000)::bigint);
    end if;
end $$;

commit;
