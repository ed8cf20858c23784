-- One row for each wallet and token, and one for what a project's own wallets share. Whoever charges it locks it first.
create table allowance (
    -- A wallet's id, or the id under which the project owns its wallets.
    holder_id uuid not null,
    network text not null,
    token text not null,
    -- What the guardians approved in place of the project's default.
    raised_amount numeric,
    raised_seconds bigint,
    -- What the owner lowered it to. It only ever tightens, so a default that falls below it still holds.
    lowered_amount numeric,
    lowered_seconds bigint,
    -- Never less than the charges within the last used_seconds. They are summed only when this leaves no room.
    used_at_most numeric,
    used_seconds bigint,
    primary key (holder_id, network, token)
);

create table allowance_charge (
    wallet_id uuid not null,
    -- A transaction's id, or one derived from a signature's digest.
    id uuid not null,
    token text not null,
    network text not null,
    -- The holder that a server wallet shares with the project's others.
    shared_id uuid,
    position bigint generated always as identity,
    amount numeric not null,
    -- The limits that it was found to fit, so that it is checked again only if they change.
    terms text not null,
    -- It counts for one period from here: 'infinity' while its transaction can still run, and '-infinity' if that failed.
    counted_from timestamptz not null,
    changed_at timestamptz not null default now(),
    primary key (id, wallet_id, token)
);
create index on allowance_charge (wallet_id, network, token, counted_from);
create index on allowance_charge (shared_id, network, token, counted_from) where shared_id is not null;
create index on allowance_charge (changed_at);
create index on allowance_charge (id) where counted_from = 'infinity';

-- For a limit with a period. It is null while the transaction can still run, and the charge then counts in every period.
alter table session_charge add column counted_from timestamptz;
