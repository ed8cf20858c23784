-- A user's WebAuthn credential. It neither signs in nor approves until it is active.
create table passkey (
    id uuid primary key,
    project_id text not null,
    user_id uuid not null,
    -- The authenticator's own id for it, in base64url.
    credential_id text not null,
    -- The attested credential data of WebAuthn, which holds the public key, in base64url.
    credential_data text not null,
    sign_count bigint not null,
    name text not null,
    active boolean not null,
    -- Names the open change, which adds a passkey that is not active and removes one that is. Its approvals carry this id.
    change_id uuid,
    created_at timestamptz not null,
    last_used_at timestamptz,
    unique (project_id, credential_id)
);
create index on passkey (user_id);

-- A challenge that a signed-in credential was given. Its id is a hash of the user, the credential and the purpose, so a
-- new challenge for the same purpose replaces the last. Answering it deletes the row.
create table passkey_challenge (
    id text primary key,
    nonce text not null,
    expires_at timestamptz not null
);
create index on passkey_challenge (expires_at);

-- Ballots that were issued before this migration count as nobody's own, and so are still answered by mail.
alter table ballot
    add column own boolean not null default false,
    add column by_passkey boolean not null default false;
