-- Public clients, which have no secret. The id is a hash of the name and the URIs, so equal registrations share a row.
create table oauth_clients (
    id            text primary key,
    name          text        not null,
    -- Separated by spaces.
    redirect_uris text        not null,
    -- Whether a user has ever agreed to it. Of the others only the newest are kept.
    authorized    boolean     not null,
    expires_at    timestamptz not null
);
create index oauth_clients_by_expiry on oauth_clients (authorized, expires_at);

-- One user's consent to one client. Each hash is SHA-256, in base64url.
create table oauth_grants (
    agent_id       uuid primary key references agents on delete cascade,
    client_id      text not null,
    project_id     text not null,
    redirect_uri   text not null,
    code_hash      text not null unique,
    code_challenge text not null,
    -- Of the part that all of the grant's refresh tokens share. Null until the code is redeemed.
    family_hash    text unique,
    refresh_hash   text,
    refreshed_at   timestamptz,
    -- When the agent is to be ended: the code's expiry until it is redeemed, or the time of a revocation or a reuse.
    ends_at        timestamptz
);
create index oauth_grants_by_end on oauth_grants (ends_at) where ends_at is not null;

-- Such a token is good only at its own project's resource, and only while that project has connectors turned on.
alter table agent_tokens add column by_oauth boolean not null default false;
