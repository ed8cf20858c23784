-- A known text wrapped by each master key, by which a wrong key is noticed before it is used.
create table master_key_check (
    version integer primary key,
    wrapped bytea not null
);

create table sealed_key (
    id uuid primary key,
    master_version integer not null references master_key_check,
    wrapped_data_key bytea not null,
    ciphertext bytea not null
);
create index on sealed_key (master_version);

create table wallet (
    id uuid primary key references sealed_key,
    position bigint generated always as identity,
    project_id text not null,
    user_id uuid not null,
    type text not null,
    address text not null,
    reference text,
    created_at timestamptz not null default now()
);
create index on wallet (project_id, user_id, position);

-- One row for each use of a key, committed before the key is opened.
create table audit_record (
    id bigint generated always as identity primary key,
    signed_at timestamptz not null default now(),
    key_id uuid not null,
    project_id text,
    user_id uuid,
    credential_id text,
    kind text not null,
    network text not null,
    digest bytea not null,
    txn_id uuid,
    authorised boolean,
    explanation text
);
create index on audit_record (key_id, signed_at);
