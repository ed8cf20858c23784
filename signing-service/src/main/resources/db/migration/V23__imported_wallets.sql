-- Null for a wallet whose key was made here.
alter table wallet add column imported_at timestamptz;

-- An account has one queue of nonces on each network, so it is one wallet at most, in any project.
create unique index wallet_by_address on wallet (lower(address));

-- The key pair that a project's imports are encrypted to in one hour since 1970. Its private key is sealed like a wallet's.
create table import_key (
    id uuid primary key references sealed_key on delete cascade,
    project_id text not null,
    hour bigint not null,
    public_key text not null,
    unique (project_id, hour)
);
