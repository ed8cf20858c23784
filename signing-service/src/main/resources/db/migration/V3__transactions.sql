create table txn (
    id uuid primary key,
    project_id text not null,
    user_id uuid not null,
    caller text not null,
    wallet_id uuid not null references wallet,
    wallet text not null,
    network text not null,
    payload text not null,
    quote text not null,
    created_at timestamptz not null default now(),
    expires_at timestamptz not null,
    acceptance text,
    queued_at timestamptz,
    state text not null,
    -- The lane that works on the transaction now: the wallet's own, or a relayer's.
    sender text not null,
    progress text not null,
    unpaid_at timestamptz
);
create index on txn (expires_at) where state = 'QUOTED';
create index on txn (network, sender, queued_at) where state = 'QUEUED';
create index on txn (wallet_id, network) where state in ('QUEUED', 'SENT', 'INCLUDED');
create index on txn (project_id, unpaid_at) where unpaid_at is not null;

-- An account's queue on one network. A replica leases it, and its writes count only while the fence is its own.
create table lane (
    network text not null,
    sender text not null,
    signer text not null,
    next_nonce bigint not null default 0,
    due_at timestamptz,
    lease_until timestamptz,
    fence bigint not null default 0,
    primary key (network, sender)
);
create index on lane (network) where due_at is not null or lease_until is not null;

-- A nonce that is taken and not yet final. The two keys are what keeps a transaction from being sent twice.
create table slot (
    network text not null,
    sender text not null,
    nonce bigint not null,
    txn_id uuid unique references txn,
    body text not null,
    primary key (network, sender, nonce)
);

create table relayer (
    id uuid primary key references sealed_key,
    network text not null,
    position integer not null,
    address text not null,
    unique (network, position)
);

-- Wei reserved or spent on a UTC day. The nil user id stands for the whole project.
create table sponsor_spending (
    project_id text not null,
    network text not null,
    day date not null,
    user_id uuid not null,
    amount numeric not null,
    primary key (project_id, network, day, user_id)
);
