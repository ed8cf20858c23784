-- Run on a restored database before signing-service starts. It prints the transactions that it forgets. See docs/operations/security.md.
begin;

-- The request behind any of these keys may have been paid since the backup, so the key must not start it again.
-- A backup of release 0.1.0 has no keys.
do
$$
begin
    if to_regclass('signing.idempotency_key') is not null then
        update signing.idempotency_key set txn_id = null
        where txn_id in (select id from signing.txn where state <> 'EXECUTED');
    end if;
    -- The same holds for a payout's rows.
    if to_regclass('signing.payout_row') is not null then
        update signing.payout_row set state = 'UNKNOWN', stale = false where state in ('WAITING', 'HELD', 'SENDING');
    end if;
end
$$;

-- Any of these may have been paid since the backup. Going on could pay it again, and calling it failed would invite that.
-- So it becomes unknown, like a transaction that was made after the backup.
delete from signing.slot;
delete from signing.txn where state not in ('EXPIRED', 'EXECUTED', 'FAILED')
returning id, project_id, user_id, network, wallet, state, payload;

-- An approval may have been used or rejected since. Those of transactions have nothing left to follow up.
update signing.approval set state = 'CANCELLED', changed_at = now(), due_at = now() where state in ('PENDING', 'GRANTED');
update signing.approval set due_at = null where kind = 'TRANSACTION' and due_at is not null;

-- A session may have been revoked since, or have spent its limits.
update signing.session set ended_at = now() where ended_at is null;

commit;
