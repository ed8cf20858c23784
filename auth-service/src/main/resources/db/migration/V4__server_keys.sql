-- Rows are never deleted: the audit record names keys by id, and created_by must lead from a stolen key to all that came of it.
create table server_keys (
    id                uuid primary key,
    position          bigint generated always as identity,
    project_id        text        not null,
    name              text        not null,
    -- SHA-256, in base64url. A key is 256 random bits, so a slow hash would add nothing.
    secret_hash       text        not null unique,
    hint              text        not null,
    -- Separated by spaces.
    scopes            text        not null,
    created_at        timestamptz not null,
    -- Null if the operator made it.
    created_by        uuid references server_keys,
    expires_at        timestamptz,
    last_used_at      timestamptz,
    replaced_by       uuid,
    revoked_at        timestamptz,
    revoked_by        text,
    -- Whether signing-service has cancelled what the revoked key had started.
    work_cancelled    boolean     not null default false
);
create index server_keys_by_project on server_keys (project_id, position);
create index server_keys_by_maker on server_keys (created_by);
create index server_keys_to_cancel on server_keys (revoked_at) where revoked_at is not null and not work_cancelled;
