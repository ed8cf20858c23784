create index on audit_record (user_id, signed_at);
create index on audit_record (signed_at);
create index on txn (created_at);
alter table txn add column changed_at timestamptz not null default now();
