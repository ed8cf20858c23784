-- A transfer of the native token is a row of transfers, with the standard 20 and the contract 0xff…fe, as EIP-7708 logs it.
-- One that was read from a transaction or a trace has the log_index -1, and its place in the transaction as batch_index.
-- It has no row in balances or contracts.
delete from contracts where contract = '\xfffffffffffffffffffffffffffffffffffffffe';
delete from balances where contract = '\xfffffffffffffffffffffffffffffffffffffffe';

-- A block that was seen before a wallet was made cannot involve it.
alter table checkpoints add column seen_at timestamptz not null default now();

-- These are null for a wallet that an earlier release stored, until signing-service describes it again.
alter table wallets
    add column wallet_id   uuid,
    add column project_id  text,
    add column user_id     uuid,
    add column owner       text,
    add column external_id text,
    add column created_at  timestamptz;
create index wallets_unidentified on wallets (family) where project_id is null;

alter table accounts
    add column wanted_at        timestamptz,
    add column native_from      bigint,
    add column followed_from    bigint,
    add column deposits_started boolean not null default false;
comment on column accounts.backfill_from is 'the block from which its token history is whole';
comment on column accounts.followed_from is 'the first block that the follower read for it; earlier ones come from its backfill';
comment on column accounts.wanted_at is 'when a caller last asked for it while it was not done';
comment on column accounts.native_from is 'the block from which its native transfers are read, if later than the network''s';
create index accounts_wanted on accounts (network, wanted_at) where state <> 'done' and wanted_at is not null;
create index accounts_by_progress on accounts (network, backfill_next) where state in ('waiting', 'backfilling');
create index accounts_new on accounts (network) where state = 'new' or (state = 'waiting' and backfill_next is null);
create index accounts_without_deposits on accounts (network) where is_wallet and not deposits_started;

alter table cursors
    add column history_from     bigint not null default 0,
    add column deposits_from    bigint,
    add column deposits_through bigint,
    add column deposits_block   bigint,
    add column deposits_hash    bytea,
    add column native_source    text check (native_source in ('logs', 'traces', 'transactions')),
    add column native_from      bigint,
    add column traced_at        timestamptz,
    add column internal_from    bigint,
    add column probed_contract  bytea,
    add column swept_balance    text;
comment on column cursors.deposits_through is 'how far the cursor had come before it was sent back to read more history';
comment on column cursors.history_from is 'the node had pruned the blocks before this one, so they were not read';
comment on column cursors.deposits_from is 'transfers in earlier blocks are not deposits';
comment on column cursors.deposits_block is 'the same as block_number, unless an earlier release has moved the cursor since';
comment on column cursors.native_source is 'how the latest block''s native transfers were read; null if they were not';
comment on column cursors.native_from is 'the block from which transactions'' native transfers are whole';
comment on column cursors.internal_from is 'the block from which those inside contracts are whole too';
update cursors set deposits_from = greatest(block_number, head_number) + 1, deposits_block = block_number, deposits_hash = block_hash;

create index balances_by_token on balances (network, contract, amount) where standard = 20 and amount > 0;

-- Balances that wait to be read: those over a wallet's budget, and those of a token that changed without a log.
create table stale_balances (
    network  text collate "C" not null,
    account  bytea          not null,
    contract bytea          not null,
    standard smallint       not null,
    token_id numeric(78, 0) not null,
    logged   boolean        not null,
    due_at   timestamptz    not null,
    primary key (account, network, contract, standard, token_id)
);
comment on column stale_balances.logged is 'whether a log named it, so that the account''s answer is incomplete until it is read';
create index stale_balances_due on stale_balances (network, logged, due_at);

-- Wallets' holdings whose transfers from from_block on have not been compared with the balance yet.
create table deposit_checks (
    network       text collate "C" not null,
    account       bytea          not null,
    contract      bytea          not null,
    standard      smallint       not null,
    token_id      numeric(78, 0) not null,
    from_block    bigint         not null,
    amount_before numeric(78, 0),
    verified      boolean        not null,
    by_range      boolean        not null default false,
    due_at        timestamptz    not null,
    primary key (account, network, contract, standard, token_id)
);
comment on column deposit_checks.amount_before is 'the last balance read before from_block, for a node that has pruned its state';
comment on column deposit_checks.by_range is 'whether the balance at one of its blocks could not be read';
create index deposit_checks_due on deposit_checks (network, verified, due_at);

-- What wallets have unwrapped, which leaves a balance with no transfer. A row is kept until its holding is checked.
create table unwraps (
    network      text collate "C" not null,
    account      bytea          not null,
    contract     bytea          not null,
    block_number bigint         not null,
    log_index    integer        not null,
    amount       numeric(78, 0) not null,
    primary key (account, network, contract, block_number, log_index)
);

-- The last sequence number that each project's deposits took. The row stays locked until the transaction that took it
-- commits, so numbers become visible in order, and a reader that pages by them misses none.
create table deposit_counters (
    project_id text primary key,
    sequence   bigint not null
);

-- A deposit takes a new sequence number with each change of status.
create table deposits (
    id             uuid primary key,
    project_id     text           not null,
    sequence       bigint         not null,
    status         text           not null check (status in ('seen', 'confirmed', 'reverted')),
    wallet_id      uuid           not null,
    user_id        uuid           not null,
    owner          text,
    external_id    text,
    network        text collate "C" not null,
    account        bytea          not null,
    contract       bytea          not null,
    standard       smallint       not null,
    token_id       numeric(78, 0) not null,
    verified       boolean        not null,
    symbol         text,
    decimals       integer,
    amount         numeric(78, 0) not null,
    sender         bytea,
    from_wallet_id uuid,
    txn_hash       bytea          not null,
    block_number   bigint         not null,
    block_hash     bytea          not null,
    block_time     bigint         not null,
    updated_at     timestamptz    not null default now()
);
comment on column deposits.verified is 'whether it is the native token or a configured one. Only those have symbol and decimals';
comment on column deposits.from_wallet_id is 'set when the sender is a wallet of the same owner';
create unique index deposits_by_sequence on deposits (project_id, sequence);
create index deposits_by_wallet on deposits (wallet_id, sequence);
create index deposits_by_account on deposits (account, network, block_number);
create index deposits_by_block on deposits (network, block_number);
create index deposits_unconfirmed on deposits (network, block_number) where status = 'seen';

-- Blocks that can hold deposits, and that a node with traces did not trace. They are tried again for a week.
create table untraced_blocks (
    network      text collate "C" not null,
    block_number bigint      not null,
    attempts     integer     not null default 0,
    remaining    integer[],
    created_at   timestamptz not null default now(),
    primary key (network, block_number)
);
comment on column untraced_blocks.remaining is 'the positions of the transactions still to be traced, once some have been';
