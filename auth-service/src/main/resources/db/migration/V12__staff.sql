-- Staff themselves are in the settings. A row stays until it expires, even if it has ended, so that no sign-in works twice.
create table staff_sessions (
    -- SHA-256 of the cookie, in base64url.
    token_hash text primary key,
    project_id text        not null,
    email      text        not null,
    -- A hash of the passkey or the provider's account that signed in. The session lasts only while the settings name it.
    proof      text        not null,
    challenge  text        not null unique,
    created_at timestamptz not null,
    expires_at timestamptz not null,
    ended      boolean     not null
);

create table staff_passkey_counters (
    proof      text primary key,
    sign_count bigint not null
);

-- It names users and wallets by id alone, so it holds nothing to erase.
create table staff_audit (
    id             bigint generated always as identity primary key,
    project_id     text        not null,
    at             timestamptz not null default now(),
    -- Null for a sign-in by someone who is not staff.
    staff_id       uuid,
    staff_email    text,
    role           text,
    action         text        not null,
    request        text,
    subject_id     uuid,
    -- Null until the answer has been sent.
    status         integer,
    client_address text        not null
);
create index staff_audit_by_project on staff_audit (project_id, id);
create index staff_audit_by_staff on staff_audit (project_id, staff_email, id);
create index staff_audit_by_subject on staff_audit (project_id, subject_id, id) where subject_id is not null;
create index staff_audit_by_age on staff_audit (at);
