-- The progress of announcing every wallet as wallet.described. It has one row, which an operator may reset.
create table wallet_announcement (
    only_row     boolean primary key default true check (only_row),
    after_wallet uuid,
    due_at       timestamptz
);
comment on column wallet_announcement.after_wallet is 'the last wallet that was announced; null before the first';
comment on column wallet_announcement.due_at is 'when the next batch may go; null when none is left';

-- The indexer of release 0.1.0 did not store whose a wallet is.
insert into wallet_announcement (due_at) values (case when exists (select from wallet) then now() end);
