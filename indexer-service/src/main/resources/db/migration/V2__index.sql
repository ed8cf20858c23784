-- Addresses and hashes are bytes of any length, so that every chain family fits.
-- A standard is 20, 721 or 1155. A fungible token's token_id is 0.

-- How far each network has been read. block_number is first_block - 1 until a block is in.
create table cursors (
    network      text primary key,
    follows_all  boolean     not null,
    first_block  bigint      not null,
    block_number bigint      not null,
    block_hash   bytea,
    head_number  bigint      not null,
    refreshed_at timestamptz not null default now()
) with (fillfactor = 20);

-- The latest blocks that stored rows depend on. They all lie on one chain.
create table checkpoints (
    network      text   not null,
    block_number bigint not null,
    block_hash   bytea  not null,
    parent_hash  bytea  not null,
    block_time   bigint not null,
    primary key (network, block_number)
);

create table transfers (
    block_number bigint         not null,
    block_time   bigint         not null,
    txn_index    integer        not null,
    log_index    integer        not null,
    batch_index  integer        not null,
    standard     smallint       not null,
    network      text collate "C" not null,
    block_hash   bytea          not null,
    txn_hash     bytea          not null,
    contract     bytea          not null,
    sender       bytea,
    recipient    bytea,
    token_id     numeric(78, 0) not null,
    amount       numeric(78, 0) not null
);
comment on column transfers.sender is 'null for a mint';
comment on column transfers.recipient is 'null for a burn';
create index transfers_by_block on transfers (network, block_number);
create index transfers_by_sender on transfers (sender, network, block_number) where sender is not null;
create index transfers_by_recipient on transfers (recipient, network, block_number) where recipient is not null;

-- What the chain said at the given block. Rows stay at zero, as a reorg may have to restore them.
create table balances (
    block_number bigint         not null,
    standard     smallint       not null,
    network      text collate "C" not null,
    account      bytea          not null,
    contract     bytea          not null,
    token_id     numeric(78, 0) not null,
    amount       numeric(78, 0),
    block_hash   bytea          not null,
    primary key (account, network, contract, standard, token_id)
);
comment on column balances.amount is 'null when the token refused to say';
create index balances_by_block on balances (network, block_number);

create table contracts (
    network      text collate "C" not null,
    contract     bytea       not null,
    name         text        not null,
    symbol       text        not null,
    decimals     integer,
    code_hash    bytea,
    block_number bigint      not null,
    updated_at   timestamptz not null default now(),
    primary key (network, contract)
);

create table nft_metadata (
    network    text collate "C" not null,
    contract   bytea          not null,
    token_id   numeric(78, 0) not null,
    standard   smallint       not null,
    document   text,
    attempts   integer        not null default 0,
    due_at     timestamptz    default now(),
    updated_at timestamptz,
    primary key (network, contract, token_id)
);
create index nft_metadata_due on nft_metadata (network, due_at) where due_at is not null;

-- Keystead's wallets, kept apart from accounts so that a network added later follows them too.
create table wallets (
    family  text  not null,
    account bytea not null,
    primary key (family, account)
);

-- The addresses that are followed one by one: new, then waiting, backfilling and done.
create table accounts (
    network       text collate "C" not null,
    account       bytea       not null,
    is_wallet     boolean     not null,
    state         text        not null default 'new' check (state in ('new', 'waiting', 'backfilling', 'done')),
    backfill_from bigint,
    backfill_next bigint,
    created_at    timestamptz not null default now(),
    primary key (network, account)
);
create index accounts_unfinished on accounts (network, state) where state <> 'done';
create index accounts_asked on accounts (network) where not is_wallet;
