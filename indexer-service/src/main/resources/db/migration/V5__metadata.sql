alter table contracts
    add column spam      text,
    add column judged_by integer;
comment on column contracts.spam is 'the rule by which its name or symbol looks like spam';
comment on column contracts.judged_by is 'a fingerprint of the rules and configured tokens that spam was decided by';
create index contracts_by_judgement on contracts (network, judged_by);
create index contracts_by_block on contracts (network, block_number);

-- What followers want read, until a budget admits it to contract_queue or nft_metadata. It has no unique index, so that a
-- follower never waits for a lock here.
create table metadata_requests (
    network   text collate "C" not null,
    kind      text           not null check (kind in ('contract', 'item', 'collection')),
    contract  bytea          not null,
    token_id  numeric(78, 0) not null default 0,
    standard  smallint,
    account   bytea          not null,
    changed   boolean        not null,
    postponed boolean        not null default false,
    queued_at timestamptz    not null default now(),
    due_at    timestamptz    not null default now()
);
comment on column metadata_requests.account is 'whose budget pays: the holder, or the contract that announced a change';
comment on column metadata_requests.changed is 'whether what is stored must be read again, however new it is';
comment on column metadata_requests.postponed is 'whether it has been over the budget';
create index metadata_requests_due on metadata_requests (network, due_at);
create index metadata_requests_by_subject on metadata_requests (network, contract, kind, token_id, account);

-- How many requests have been admitted for an account in the hour that ends at resets_at.
create table metadata_budgets (
    network   text collate "C" not null,
    account   bytea       not null,
    kind      text        not null,
    used      integer     not null,
    resets_at timestamptz not null,
    primary key (network, account, kind)
);
create index metadata_budgets_by_end on metadata_budgets (network, resets_at);

-- In both queues the lowest turn goes first. An account's nth request of the hour has turn n, so accounts take turns.
create table contract_queue (
    network  text collate "C" not null,
    contract bytea       not null,
    turn     integer     not null,
    attempts integer     not null default 0,
    due_at   timestamptz not null default now(),
    primary key (network, contract)
);
create index contract_queue_by_turn on contract_queue (network, turn, due_at);

alter table nft_metadata add column turn integer not null default 0;
create index nft_metadata_by_turn on nft_metadata (network, turn, due_at) where due_at is not null;
