-- Counts a project's sends by day. Those of its own wallets have an index already.
create index txn_of_users_by_project on txn (project_id, created_at) where of_project is null and acceptance is not null;
