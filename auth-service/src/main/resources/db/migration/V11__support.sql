-- No table here refers to users, since each outlasts an erasure.

-- The audit record of support jobs. Only reason can hold personal data.
create table support_actions (
    id         bigint generated always as identity primary key,
    project_id text        not null,
    user_id    uuid, -- null for a server wallet's transaction
    action     text        not null,
    actor      text        not null,
    subject_id uuid,
    reason     text,
    created_at timestamptz not null default now()
);
create index support_actions_by_project on support_actions (project_id, id);
create index support_actions_by_user on support_actions (user_id, id);

-- The latest order to freeze or unfreeze each user.
create table freezes (
    user_id   uuid primary key,
    frozen    boolean not null,
    action_id bigint  not null references support_actions,
    due_at    timestamptz -- null once signing-service has carried it out
);
create index freezes_due on freezes (due_at) where due_at is not null;

-- A change of email or an erasure.
create table account_changes (
    id            uuid primary key,
    project_id    text        not null,
    user_id       uuid        not null,
    kind          text        not null,
    state         text        not null,
    old_email     text,
    new_email     text,
    abandon_funds boolean     not null,
    requested_by  text        not null,
    requested_at  timestamptz not null default clock_timestamp(),
    effective_at  timestamptz not null,
    failure       text,
    -- True once its mails' recipients may no longer speak for the user.
    links_ended   boolean     not null default false,
    due_at        timestamptz
);
create index account_changes_by_user on account_changes (user_id, requested_at);
create unique index account_changes_open on account_changes (user_id) where state in ('PENDING', 'APPLYING');
create index account_changes_due on account_changes (due_at) where due_at is not null;

-- A queue. A row is deleted once it is mailed, and a change does not take effect while it has one.
create table support_mails (
    id         bigint generated always as identity primary key,
    project_id text        not null,
    user_id    uuid        not null,
    change_id  uuid references account_changes,
    kind       text        not null,
    address    text        not null,
    created_at timestamptz not null default now(),
    due_at     timestamptz not null default now()
);
create index support_mails_by_user on support_mails (user_id);
create index support_mails_due on support_mails (due_at);

-- The only type of event that holds a user's own words.
create index webhook_deliveries_with_labels on webhook_deliveries (webhook_id) where type = 'io.keystead.wallet.contact.added';
