-- The only nonce that the transaction may be signed with, if its caller named one.
alter table txn add column asked_nonce bigint;
create index on txn (wallet_id, network, asked_nonce) where asked_nonce is not null;

-- The highest fee of the transactions that were signed for a caller to broadcast. A block takes only one for each nonce.
create table unsent_fee (
    wallet_id uuid not null,
    network text not null,
    nonce bigint not null,
    max_fee numeric not null,
    project_id text not null,
    -- The part of the fee that goes to the block's builder beyond what the market asks.
    excess_tip numeric not null,
    signed_at timestamptz not null default now(),
    primary key (wallet_id, network, nonce)
);
create index on unsent_fee (signed_at);
create index on unsent_fee (project_id, network, signed_at) where excess_tip > 0;

-- Every attempt that a server wallet has signed for a transaction of its own. Any one's hash finds the others.
create table txn_hash (
    hash text primary key,
    txn_id uuid not null references txn on delete cascade,
    attempt integer not null,
    no_op boolean not null
);
create index on txn_hash (txn_id);

create function index_attempts() returns trigger language plpgsql set search_path from current as $$
begin
    if exists (select from txn where id = new.txn_id and of_project and wallet = new.sender) then
        insert into txn_hash
        select attempt ->> 'hash', new.txn_id, place, (attempt ->> 'noOp')::boolean
        from json_array_elements(new.body::json -> 'attempts') with ordinality attempts (attempt, place)
        -- A nonce that was freed by a reorg or a restore can be signed again to the same bytes.
        on conflict (hash) do update set txn_id = excluded.txn_id, attempt = excluded.attempt
            where txn_hash.txn_id <> excluded.txn_id;
    end if;
    return null;
end $$;

create trigger first_attempt_is_indexed after insert on slot
    for each row when (new.txn_id is not null) execute function index_attempts();
create trigger later_attempts_are_indexed after update of hashes on slot
    for each row when (new.txn_id is not null and old.hashes is distinct from new.hashes)
    execute function index_attempts();
