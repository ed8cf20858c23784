-- A queue of the mails that tell of what an approval request led to. A row is deleted once it is mailed.
create table notice (
    id uuid primary key,
    approval_id uuid not null references approval,
    kind text not null,
    guardians text[] not null,
    cancelled text[] not null,
    created_at timestamptz not null default now(),
    -- When auth-service is next reminded of it.
    due_at timestamptz not null
);
create index on notice (approval_id);
create index on notice (due_at);

alter table approval add column cancelled_by_new_guardians boolean not null default false;

-- Who set the guardian's lock. Null if release 0.1.0 did.
alter table wallet_guard add column locking_guardian text;
