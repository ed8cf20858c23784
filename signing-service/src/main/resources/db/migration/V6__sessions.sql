-- Another key's right to make some calls with one wallet on one network.
create table session (
    id uuid primary key,
    position bigint generated always as identity,
    project_id text not null,
    user_id uuid not null,
    wallet_id uuid not null references wallet,
    wallet text not null,
    network text not null,
    -- The key's credential id, or for an Argent session token its hash.
    credential_id text not null,
    -- Only for a token: the GUID of its key.
    token_key text,
    granted_by text not null,
    app text,
    terms text not null,
    vouched boolean not null,
    expires_at timestamptz not null,
    ended_at timestamptz
);
create index on session (user_id) where ended_at is null;
create unique index on session (credential_id) where token_key is not null;

-- What counts against a session's limits. It is reserved before signing, and corrected when the transaction ends.
create table session_charge (
    session_id uuid not null references session,
    txn_id uuid not null,
    token text not null,
    is_fee boolean not null,
    amount numeric not null,
    primary key (session_id, txn_id, token, is_fee)
);

create index on txn (wallet_id, network, queued_at) where acceptance is not null;
create index on txn (wallet_id) where state in ('QUOTED', 'HELD');
