-- The ways to sign in as a user. Each belongs to one user of a project.
create table identities (
    id                 uuid primary key,
    user_id            uuid        not null references users deferrable initially deferred,
    project_id         text        not null,
    type               text        not null,
    issuer             text        not null, -- empty for an email and for the app's JWT
    subject            text        not null,
    -- SIGN_IN if its first sign-in made the user, SERVER if a server key named it, and LINK if the user added it.
    origin             text        not null,
    active             boolean     not null,
    email              text,
    email_verified     boolean     not null default false,
    -- The open change, which links an identity that is not active and unlinks one that is. Its approvals carry this id.
    change_id          uuid,
    -- When signing-service is next asked about that change, in case its event was missed.
    check_at           timestamptz,
    created_at         timestamptz not null default now(),
    first_verified_at  timestamptz,
    latest_verified_at timestamptz,
    unique (project_id, type, issuer, subject)
);
create index identities_by_user on identities (user_id);
create index identities_by_email on identities (project_id, email) where type = 'oidc' and email_verified;
create index identities_to_check on identities (check_at) where check_at is not null;

-- Release 0.1.0 knows only the identity in a user's own row. That row holds the identity whose sign-in made the user, for as
-- long as it is theirs, and otherwise the type 'none'. This trigger gives each such row its identity, whichever release
-- inserts it, and skips the row if the identity has a user. So release 0.1.0 fails to sign in with an identity that it does
-- not know, and never makes a second user for it.
create function add_first_identity() returns trigger language plpgsql set search_path from current as
$$
begin
    -- The next migration may not have copied this user's identity yet.
    if exists (select from users u where (u.project_id, u.identity_type, u.issuer, u.subject)
                                       = (new.project_id, new.identity_type, new.issuer, new.subject)) then
        return null;
    end if;
    insert into identities (id, user_id, project_id, type, issuer, subject, origin, active, email, email_verified,
                            first_verified_at, latest_verified_at)
    values (new.id, new.id, new.project_id, new.identity_type, new.issuer, new.subject, 'SIGN_IN', true, new.email,
            new.email_verified, now(), now())
    on conflict do nothing;
    if not found then
        return null;
    end if;
    return new;
end
$$;

-- A JSON object that the app's backend keeps.
alter table users add column custom_metadata text;

create trigger add_first_identity before insert on users
    for each row when (new.identity_type <> 'none') execute function add_first_identity();

-- The app's JWTs that have been used. The hash leaves out the signature, which anyone can turn into a second valid one.
create table spent_tokens (
    project_id    text        not null,
    hash          text        not null,
    -- The one sign-in that may still offer it.
    commitment_id uuid        not null,
    expires_at    timestamptz not null,
    primary key (project_id, hash)
);
create index spent_tokens_by_expiry on spent_tokens (expires_at);
