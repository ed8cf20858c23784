-- A wallet with no row is unlocked, and its guardian is its user's verified email.
create table wallet_guard (
    wallet_id uuid primary key references wallet,
    guardians text[] not null default '{}',
    locked boolean not null default false
);

-- Something that waits for a wallet's guardians. A held transaction's approval has the transaction's id.
create table approval (
    id uuid primary key,
    project_id text not null,
    user_id uuid not null,
    wallet_id uuid not null references wallet,
    wallet text not null,
    kind text not null,
    -- Names exactly what is approved, such as the digest that would be signed.
    subject text not null,
    payload text not null,
    description text not null,
    state text not null,
    needed integer not null,
    -- Whether it is granted at its deadline, instead of expiring.
    waits boolean not null,
    deadline timestamptz not null,
    created_at timestamptz not null default now(),
    changed_at timestamptz not null default now(),
    due_at timestamptz
);
create index on approval (wallet_id, subject);
create index on approval (user_id, created_at);
create index on approval (due_at) where due_at is not null;

-- One recipient's mail and vote. Its link is derived from the id by auth-service, and is stored nowhere.
create table ballot (
    id uuid primary key,
    approval_id uuid not null references approval,
    email text not null,
    votes boolean not null,
    mailed boolean not null default false,
    vote text,
    expires_at timestamptz not null
);
create index on ballot (approval_id);

alter table audit_record add column approval_id uuid, alter column network drop not null;

-- The quoted fee, in wei, that counts against the wallet's daily allowance.
alter table txn add column allowance_used numeric;
create index on txn (wallet_id, network, queued_at) where allowance_used is not null;
