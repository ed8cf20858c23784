-- A key names the newest transaction of one request, and is deleted with it.
create table idempotency_key (
    project_id text not null,
    user_id uuid not null,
    -- The nil id stands for the user's own devices.
    session_id uuid not null,
    key text not null,
    -- Null once a restore has lost track of the transaction. A key is claimed before its transaction is inserted.
    txn_id uuid unique references txn on delete cascade deferrable initially deferred,
    -- What the request asked for and the transaction does not keep.
    relay boolean not null,
    gas_limit bigint,
    primary key (project_id, user_id, key, session_id)
);

-- Pages follow columns that never change, so that no transaction moves past a cursor.
create index on txn (wallet_id, network, created_at, id) where acceptance is not null;
