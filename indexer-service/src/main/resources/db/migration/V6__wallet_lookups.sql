create index wallets_by_id on wallets (wallet_id) where wallet_id is not null;
create index wallets_by_external_id on wallets (project_id, external_id) where external_id is not null;

-- How far each partition of keystead.wallets has been stored with the wallets' identities. The consumer group's own offset
-- may be further on: release 0.1.0 moves it without storing them, and a restored database lacks what came since the backup.
create table wallet_event_offsets (
    partition   integer primary key,
    next_offset bigint not null
);
