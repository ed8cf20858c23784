-- In the tables txn, approval, idempotency_key, revoked_sign_in and sponsor_spending, the user_id of a project's own wallet
-- is an id that is derived from the project's name. Whose a wallet is, only the column wallet.owner says.

-- A transaction that an approval of several payments covers.
create table covered_txn (
    txn_id uuid primary key references txn on delete cascade,
    approval_id uuid not null,
    subject text not null
);

-- True for a transaction of a project's own wallet, and otherwise null.
alter table txn add column of_project boolean;
create index on txn (project_id, created_at, id) where of_project and acceptance is not null;

-- A wallet of the project that all of its other wallets may pay with no approval.
create table sweep_destination (
    wallet_id uuid primary key references wallet,
    project_id text not null
);
create index on sweep_destination (project_id);

-- One request to pay many rows. It sends the rows that it was the first to name.
create table payout (
    id uuid primary key,
    position bigint generated always as identity,
    project_id text not null,
    wallet_id uuid not null references wallet,
    wallet text not null,
    network text not null,
    server_key_id uuid not null,
    sponsor boolean not null,
    keys text[] not null,
    -- Of the keys, so that a repeated request finds its payout.
    digest bytea not null,
    created_at timestamptz not null default now(),
    due_at timestamptz,
    failing_since timestamptz,
    unique (wallet_id, digest)
);
create index on payout (project_id, position);
create index on payout (wallet_id, position);
create index on payout (due_at) where due_at is not null;

-- A row is never deleted, so its key pays at most once. It leaves the state WAITING in the database transaction that
-- queues its payment.
create table payout_row (
    wallet_id uuid not null,
    key text not null,
    payout_id uuid not null references payout,
    place integer not null,
    network text not null,
    recipient text not null,
    token text not null,
    amount numeric not null,
    state text not null,
    -- How often it has met a failure that may pass. Rows that have met fewer go first.
    attempts integer not null default 0,
    -- What the wallet would have paid in fees when the row was held.
    held_fee numeric,
    approval_id uuid,
    txn_id uuid unique,
    txn_hash text,
    failure text,
    -- Whether its transaction has ended, or been reopened by a reorg, since the state was written.
    stale boolean not null default false,
    primary key (wallet_id, key)
);
create index on payout_row (payout_id, place) where state in ('WAITING', 'HELD');
create index on payout_row (wallet_id) where state in ('WAITING', 'HELD');
create index on payout_row (txn_id) where stale;

create function mark_payout_row_stale() returns trigger
    language plpgsql set search_path from current as
$$
begin
    update payout_row set stale = true where txn_id = new.id;
    return null;
end
$$;
create trigger payout_row_follows after update of state on txn
    for each row
    when (new.of_project and old.state <> new.state
        and (new.state in ('EXECUTED', 'FAILED') or old.state in ('EXECUTED', 'FAILED')))
    execute function mark_payout_row_stale();
