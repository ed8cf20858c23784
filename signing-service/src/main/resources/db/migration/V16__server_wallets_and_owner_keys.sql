create table key_quorum (
    id uuid primary key,
    project_id text not null,
    display_name text,
    -- Base64 of DER with the point uncompressed, so that one key has one spelling.
    public_keys text[] not null,
    -- Null means every key.
    threshold integer check (threshold between 1 and cardinality(public_keys))
);
create index on key_quorum using gin (public_keys);

alter table wallet
    add column external_id text,
    add column display_name text,
    add column quorum_id uuid references key_quorum,
    -- The idempotency key that created the wallet, and the owner that its creator asked for.
    add column creation_key text,
    add column first_owner text;

create unique index on wallet (project_id, external_id) where external_id is not null;
create unique index on wallet (project_id, creation_key) where creation_key is not null;
create index on wallet (project_id, position) where owner = 'project';
create index on wallet (project_id, type, position) where owner = 'project';
create index on wallet (project_id, lower(address));
create index on wallet (quorum_id) where quorum_id is not null;

-- Requests that owner keys have signed, and that have been used on a wallet or a quorum.
create table used_request (
    digest bytea not null,
    target_id uuid not null,
    expires_at timestamptz not null,
    primary key (digest, target_id)
);
create index on used_request (expires_at);

-- What has arrived of a send that has no idempotency key, and of any send that is identical to it.
create table send_attempts (
    digest bytea primary key,
    id uuid not null,
    first_attempts integer not null,
    retry_counts integer[] not null,
    began_with_retry boolean not null,
    -- The outcome, for a request that owner keys have signed.
    txn_id uuid,
    refused boolean not null default false,
    expires_at timestamptz not null
);
create index on send_attempts (expires_at);
